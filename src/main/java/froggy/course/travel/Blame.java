package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Decides whose fault a traveller's was, from what became of the others. A fault counts against a server only if
 *
 * <ol>
 *   <li>no other server could have caused it; or
 *   <li>that server has the same fault by itself, and the others on the route work by themselves; or
 *   <li>it was in a pair, and that server fails in the same way with several partners that fail with nobody else.
 * </ol>
 *
 * It is not thread-safe.
 */
public final class Blame {
    public static final int PARTNERS_NEEDED = 3;

    /** A listing shows that the handover worked, so it takes fewer. */
    private static final int PARTNERS_NEEDED_IF_LISTED = 2;

    /** A server as the first of a pair, which sends, or as the second, which receives. */
    private record Role(ServerUrl server, int place) {
        Role partnerIn(Traveller pair) {
            return new Role(pair.route().servers().get(1 - place), 1 - place);
        }
    }

    private final Function<Traveller, Optional<String>> otherExcuse;
    private final Set<ServerUrl> haveReturned = new HashSet<>();
    private final Map<ServerUrl, Set<TravellerOutcome>> ownFaults = new HashMap<>();

    /** The pairs that returned, or have a fault with no excuse. */
    private final Map<Role, List<Traveller>> pairs = new HashMap<>();

    private final Map<Role, List<Traveller>> pairsWithSoundPartner = new HashMap<>();

    /** @param otherExcuse a reason to count a fault against nobody, besides one that the traveller has itself */
    public Blame(Collection<Traveller> travellers, Function<Traveller, Optional<String>> otherExcuse) {
        this.otherExcuse = otherExcuse;
        for (Traveller traveller : travellers) {
            TravellerOutcome outcome = traveller.outcome();
            boolean counts = outcome.isFault() && excuse(traveller).isEmpty();
            if (outcome == TravellerOutcome.RETURNED) {
                haveReturned.addAll(traveller.visited());
            } else if (counts && traveller.suspects().size() == 1) {
                ownFaults
                        .computeIfAbsent(traveller.suspects().get(0), key -> EnumSet.noneOf(TravellerOutcome.class))
                        .add(outcome);
            }
            if (traveller.route().isPair() && (counts || outcome == TravellerOutcome.RETURNED)) {
                addPair(traveller);
            }
        }
    }

    private void addPair(Traveller pair) {
        for (int place = 0; place < 2; place++) {
            pairs.computeIfAbsent(new Role(pair.route().servers().get(place), place), key -> new ArrayList<>())
                    .add(pair);
        }
    }

    private Optional<String> excuse(Traveller traveller) {
        return traveller.first(Kind.EXCUSED).map(TravellerEvent::detail).or(() -> otherExcuse.apply(traveller));
    }

    public LedgerEntry assign(Traveller traveller) {
        if (!traveller.outcome().isFault()) {
            return LedgerEntry.unjudged(traveller);
        }
        Optional<String> excuse = excuse(traveller);
        if (excuse.isPresent()) {
            return new LedgerEntry(traveller, Optional.empty(), excuse.get());
        }
        List<ServerUrl> suspects = traveller.suspects();
        // A server that has passed a traveller on did not lose it.
        int first = traveller.outcome() == TravellerOutcome.LOST
                ? traveller.lastListedAt().map(suspects::indexOf).orElse(0)
                : 0;
        for (ServerUrl suspect : suspects.subList(first, suspects.size())) {
            Optional<String> proof = proofAlone(suspect, traveller).or(() -> proofByPartners(suspect, traveller));
            if (proof.isPresent()) {
                return new LedgerEntry(traveller, Optional.of(suspect), proof.get());
            }
        }
        return new LedgerEntry(traveller, Optional.empty(), "other travellers do not show which server it was");
    }

    private Optional<String> proofAlone(ServerUrl suspect, Traveller traveller) {
        List<ServerUrl> others = traveller.suspects().stream()
                .filter(other -> !other.equals(suspect))
                .toList();
        if (others.isEmpty()) {
            return Optional.of("no other server had it");
        }
        return ownFaults.getOrDefault(suspect, Set.of()).contains(traveller.outcome())
                        && others.stream().allMatch(this::worksAlone)
                ? Optional.of("it has also " + traveller.outcome().word()
                        + " a traveller that no other server had, and the rest of the route has no such fault")
                : Optional.empty();
    }

    private boolean worksAlone(ServerUrl server) {
        return haveReturned.contains(server) && !ownFaults.containsKey(server);
    }

    private Optional<String> proofByPartners(ServerUrl suspect, Traveller traveller) {
        if (!traveller.route().isPair()) {
            return Optional.empty();
        }
        Role role = new Role(suspect, traveller.route().servers().indexOf(suspect));
        List<Traveller> trials = pairsWithSoundPartner.computeIfAbsent(role, this::findPairsWithSoundPartner);
        List<Traveller> failed = trials.stream()
                .filter(pair -> pair.outcome() == traveller.outcome())
                .toList();
        if (!failed.contains(traveller)) {
            return Optional.empty();
        }
        long partners = countPartners(role, failed);
        if (partners >= PARTNERS_NEEDED && failed.size() > trials.size() / 2) {
            return Optional.of("it fails when it " + (role.place() == 0 ? "sends to " : "receives from ") + partners
                    + " different servers, which fail with nobody else");
        }
        List<Traveller> lostThere = failed.stream()
                .filter(pair -> role.place() == 1 && pair.outcome() == TravellerOutcome.LOST)
                .filter(pair -> pair.wasListedAt(suspect))
                .toList();
        return lostThere.contains(traveller) && countPartners(role, lostThere) >= PARTNERS_NEEDED_IF_LISTED
                ? Optional.of("it was the last to list travellers from different servers, which fail with nobody else")
                : Optional.empty();
    }

    private static long countPartners(Role role, List<Traveller> travellers) {
        return travellers.stream().map(role::partnerIn).distinct().count();
    }

    private List<Traveller> findPairsWithSoundPartner(Role role) {
        return pairs.getOrDefault(role, List.of()).stream()
                .filter(pair -> worksWithOthers(role.partnerIn(pair), role.server()))
                .toList();
    }

    /** Leaves out the suspect, and the servers that fail by themselves. */
    private boolean worksWithOthers(Role role, ServerUrl suspect) {
        List<Traveller> others = pairs.getOrDefault(role, List.of()).stream()
                .filter(pair -> {
                    ServerUrl partner = role.partnerIn(pair).server();
                    return !partner.equals(suspect) && !ownFaults.containsKey(partner);
                })
                .toList();
        return worksAlone(role.server())
                && !others.isEmpty()
                && others.stream().noneMatch(pair -> pair.outcome().isFault());
    }
}
