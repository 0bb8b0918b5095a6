package froggy.course.watch.web;

import froggy.client.ServerUrl;
import froggy.course.travel.LedgerEntry;
import froggy.course.travel.TravellerCounts;
import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ClassWatch;
import froggy.server.web.support.HttpStatusException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The class now, and the part of its record that was asked for: from the first poll and until now at most. */
public final class UptimeReport {
    static final int MAX_FAULTS = 20;

    private final ClassWatch watch;
    private final ClassSnapshot snapshot;
    private final TimeRange range;
    private final Instant from;
    private final Instant to;
    private final Optional<Map<ServerUrl, TravellerCounts>> counts;
    private final List<ServerView> servers = new ArrayList<>();
    private final Map<ServerUrl, ServerView> firstRows = new HashMap<>();

    private UptimeReport(ClassWatch watch, ClassSnapshot snapshot, TimeRange range) {
        this.watch = watch;
        this.snapshot = snapshot;
        this.range = range;
        this.to = range.to().filter(snapshot.time()::isAfter).orElse(snapshot.time());
        this.from = range.from()
                .or(() -> snapshot.members().stream()
                        .flatMap(member -> member.history().firstWatched().stream())
                        .min(Comparator.naturalOrder()))
                .filter(to::isAfter)
                .orElse(to);
        this.counts = readCounts();
        for (ClassSnapshot.Member member : snapshot.members()) {
            TravellerCounts travellers =
                    counts.map(all -> all.get(member.server())).orElse(TravellerCounts.NONE);
            ServerView view =
                    new ServerView(servers.size(), member, member.history().between(from, to), travellers, this);
            servers.add(view);
            firstRows.putIfAbsent(member.server(), view);
        }
    }

    public static UptimeReport of(ClassWatch watch, TimeRange range) {
        return new UptimeReport(watch, watch.snapshot(), range);
    }

    /** Of one server only. */
    public static UptimeReport of(ClassWatch watch, TimeRange range, ServerUrl server) {
        return new UptimeReport(watch, watch.snapshot(server::equals), range);
    }

    private Optional<Map<ServerUrl, TravellerCounts>> readCounts() {
        List<ServerUrl> urls = snapshot.members().stream()
                .map(ClassSnapshot.Member::server)
                .distinct()
                .toList();
        try {
            return Optional.of(watch.ledger().counts(urls, from, to));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    public ClassSnapshot snapshot() {
        return snapshot;
    }

    public TimeRange range() {
        return range;
    }

    public Instant from() {
        return from;
    }

    public Instant to() {
        return to;
    }

    /** One for each row of the roster that has a server. */
    public List<ServerView> servers() {
        return servers;
    }

    /** The first row that has this server. */
    public Optional<ServerView> server(ServerUrl url) {
        return Optional.ofNullable(firstRows.get(url));
    }

    /** Sentences without their full stops. */
    public List<String> notices() {
        return Stream.concat(range.notices().stream(), snapshot.notices().stream())
                .toList();
    }

    /** Whether the travellers' counts could be read. If not, they are all zero. */
    public boolean hasLedger() {
        return counts.isPresent();
    }

    /** Refuses the request with 503 unless {@link #hasLedger}. */
    public void requireLedger() {
        if (!hasLedger()) {
            throw ledgerUnreadable();
        }
    }

    private static HttpStatusException ledgerUnreadable() {
        return new HttpStatusException(503, "The class's record cannot be read just now; the server's log says why");
    }

    /** Whether travellers are being sent, or were in this range. */
    public boolean showsTravellers() {
        return hasLedger()
                && (watch.sendsTravellers()
                        || servers.stream()
                                .anyMatch(server -> !server.travellers().equals(TravellerCounts.NONE)));
    }

    /** The latest faults that count against this server. */
    public List<Evidence> faults(ServerUrl server) {
        return hasLedger() ? faults(Optional.of(server)) : List.of();
    }

    /** The latest faults that count against this server, or against nobody. */
    List<Evidence> faults(Optional<ServerUrl> culprit) {
        List<LedgerEntry> entries;
        try {
            entries = watch.ledger().faults(culprit, from, to, MAX_FAULTS);
        } catch (IOException unreadable) {
            throw ledgerUnreadable();
        }
        return entries.stream()
                .map(entry -> new Evidence(entry, snapshot.roster(), range))
                .toList();
    }

    static BigDecimal seconds(Duration length) {
        return BigDecimal.valueOf(length.toMillis(), 3);
    }
}
