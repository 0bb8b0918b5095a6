package froggy.course.travel;

import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of the ledger that is in memory: the travellers that are out or not yet saved, and the latest that have
 * ended, which are the evidence for {@link Blame}. It is not thread-safe.
 */
final class RecentEntries {
    static final int MAX_ENDED = 4000;

    private static final int MIN_ENDED = 200;
    private static final int ENDED_PER_SERVER = 60;

    private final Map<String, LedgerEntry> out = new LinkedHashMap<>();

    /** In the order in which they ended. */
    private final Map<String, LedgerEntry> ended = new LinkedHashMap<>();

    private final Set<String> unsaved = new HashSet<>();
    private boolean hasNewEvidence;

    /** Adds an entry as the ledger has it, unless a newer one is here. */
    void load(LedgerEntry entry) {
        if (find(entry.traveller().tag()).isEmpty()) {
            mapFor(entry.traveller()).put(entry.traveller().tag(), entry);
        }
    }

    private Map<String, LedgerEntry> mapFor(Traveller traveller) {
        return traveller.outcome() == TravellerOutcome.OUT ? out : ended;
    }

    Optional<Traveller> find(String tag) {
        return entry(tag).map(LedgerEntry::traveller);
    }

    private Optional<LedgerEntry> entry(String tag) {
        return Optional.ofNullable(out.get(tag)).or(() -> Optional.ofNullable(ended.get(tag)));
    }

    void put(Traveller traveller) {
        out.remove(traveller.tag());
        ended.remove(traveller.tag());
        mapFor(traveller).put(traveller.tag(), LedgerEntry.unjudged(traveller));
        unsaved.add(traveller.tag());
        hasNewEvidence |= traveller.outcome() != TravellerOutcome.OUT;
    }

    List<Traveller> out() {
        return travellers(out.values());
    }

    private static List<Traveller> travellers(Collection<LedgerEntry> entries) {
        return entries.stream().map(LedgerEntry::traveller).toList();
    }

    /**
     * Decides the blame for new faults, and revises it for those in the newer half. Older ones stay as they are,
     * because the evidence from before them is being forgotten.
     */
    void assignBlame(int serverCount, Instant now) {
        if (!hasNewEvidence) {
            return;
        }
        hasNewEvidence = false;
        int limit = Math.max(MIN_ENDED, Math.min(MAX_ENDED, ENDED_PER_SERVER * serverCount));
        List<LedgerEntry> entries = List.copyOf(ended.values());
        List<Traveller> evidence =
                Stream.concat(travellers(entries).stream(), out().stream()).toList();
        Blame blame = new Blame(evidence, new Outages(evidence, now)::excuse);
        for (int i = 0; i < entries.size(); i++) {
            LedgerEntry entry = entries.get(i);
            String tag = entry.traveller().tag();
            if (i >= entries.size() - limit / 2 || unsaved.contains(tag)) {
                LedgerEntry judged = blame.assign(entry.traveller());
                if (!judged.equals(entry)) {
                    ended.put(tag, judged);
                    unsaved.add(tag);
                }
            }
        }
        for (Iterator<String> tags = ended.keySet().iterator(); tags.hasNext() && ended.size() > limit; ) {
            if (!unsaved.contains(tags.next())) {
                tags.remove();
            }
        }
    }

    List<LedgerEntry> unsaved() {
        return unsaved.stream().flatMap(tag -> entry(tag).stream()).toList();
    }

    /** An entry that has changed since it was taken for saving stays unsaved. */
    void markSaved(List<LedgerEntry> saved) {
        for (LedgerEntry entry : saved) {
            String tag = entry.traveller().tag();
            if (entry(tag).filter(entry::equals).isPresent()) {
                unsaved.remove(tag);
            }
        }
    }
}
