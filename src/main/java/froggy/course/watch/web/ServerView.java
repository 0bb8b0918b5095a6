package froggy.course.watch.web;

import froggy.course.travel.TravellerCounts;
import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ClassSnapshot.Frog;
import froggy.course.watch.ServerState;
import froggy.course.watch.Uptime;
import froggy.lang.Nanos;
import froggy.server.status.Formats;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The texts of one server's lily pad and of its row in the table. */
public record ServerView(
        int index, ClassSnapshot.Member member, Uptime uptime, TravellerCounts travellers, UptimeReport report) {
    /** The table folds the others away. */
    public static final int UNFOLDED_FROGS = 3;

    public ServerState state() {
        return member.history().state();
    }

    /** The URL without what is the same for nearly every server. */
    public String address() {
        return member.server().toString().replaceAll("^http://|/$", "");
    }

    /** Such as {@code since Fri 13 Mar 18:00}, or an empty string. */
    public String since() {
        return member.history()
                .since()
                .map(time -> "since " + report.range().readable(time))
                .orElse("");
    }

    /** The page of the faults that count against it, in the same range. */
    public String evidenceLink() {
        return report.range().link(EvidenceServlet.path(Optional.of(member.server())));
    }

    /** Such as {@code 3 lost, 1 doubled}, or an empty string. */
    public String faults() {
        return Stream.of(
                        Map.entry("lost", travellers.lost()),
                        Map.entry("doubled", travellers.doubled()),
                        Map.entry("damaged", travellers.damaged()))
                .filter(fault -> fault.getValue() > 0)
                .map(fault -> Formats.number(fault.getValue()) + " " + fault.getKey())
                .collect(Collectors.joining(", "));
    }

    public List<Frog> frogs(int limit) {
        return member.frogs().subList(0, Math.min(limit, member.frogs().size()));
    }

    /** How many programs there are beyond the first {@code limit}, or an empty string if none. */
    public String more(int limit) {
        int more = member.poll().count() - frogs(limit).size();
        if (member.poll().truncated()) {
            return Formats.number(more) + "+";
        }
        return more == 0 ? "" : Formats.number(more);
    }

    public String percentUp() {
        return uptime.share()
                .map(share ->
                        share.movePointRight(2).setScale(1, RoundingMode.DOWN).stripTrailingZeros())
                .map(percent -> percent.toPlainString() + "%")
                .orElse("–");
    }

    public String timeWatched() {
        Duration watched = uptime.timeWatched();
        return watched.isZero() ? "not watched" : "of " + format(watched);
    }

    public UptimeStrip strip() {
        return UptimeStrip.of(uptime, report.from(), report.to());
    }

    /** The strip in words. */
    public String stripLabel() {
        return Arrays.stream(ServerState.values())
                .map(state -> state.word() + " " + format(uptime.timeIn(state)))
                .collect(Collectors.joining(", "));
    }

    private static String format(Duration length) {
        return Formats.duration(length.toSeconds() * Nanos.SECOND);
    }

    /** Turns each pad's notch another way, but always to the front, where no frog sits. */
    public int padDegrees() {
        return 85 + index * 47 % 80;
    }
}
