package froggy.course.watch.web;

import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.Uptime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;

/** The class now, and the part of its record that was asked for: from the first poll and until now at most. */
public record UptimeReport(ClassSnapshot snapshot, TimeRange range, Instant from, Instant to) {

    static UptimeReport of(ClassSnapshot snapshot, TimeRange range) {
        Instant to = range.to().filter(snapshot.time()::isAfter).orElse(snapshot.time());
        Instant from = range.from()
                .or(() -> snapshot.members().stream()
                        .flatMap(member -> member.history().firstWatched().stream())
                        .min(Comparator.naturalOrder()))
                .filter(to::isAfter)
                .orElse(to);
        return new UptimeReport(snapshot, range, from, to);
    }

    Uptime uptime(ClassSnapshot.Member member) {
        return member.history().between(from, to);
    }

    static BigDecimal seconds(Duration length) {
        return BigDecimal.valueOf(length.toMillis(), 3);
    }
}
