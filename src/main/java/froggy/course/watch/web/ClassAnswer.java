package froggy.course.watch.web;

import froggy.client.ListedProgram;
import froggy.client.Poll;
import froggy.course.travel.TravellerCounts;
import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ServerState;
import froggy.course.watch.Uptime;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer of {@code api/class}, which JSON-B writes. A field that does not apply is null. */
@JsonbPropertyOrder({"from", "to", "notices", "servers", "withoutServer"})
record ClassAnswer(
        String from, String to, List<String> notices, List<Server> servers, List<RowWithoutServer> withoutServer) {

    static ClassAnswer of(UptimeReport report) {
        return new ClassAnswer(
                report.range().withOffset(report.from()),
                report.range().withOffset(report.to()),
                report.notices(),
                report.servers().stream().map(view -> Server.of(view, report)).toList(),
                report.snapshot().roster().rowsWithoutServer().stream()
                        .map(row -> new RowWithoutServer(row.name(), row.problem()))
                        .toList());
    }

    @JsonbPropertyOrder({"name", "reason"})
    record RowWithoutServer(String name, String reason) {}

    @JsonbPropertyOrder({
        "name",
        "server",
        "state",
        "since",
        "reason",
        "uptime",
        "seconds",
        "count",
        "truncated",
        "programs",
        "travellers"
    })
    record Server(
            String name,
            String server,
            String state,
            @Nullable String since,
            @Nullable String reason,
            @Nullable BigDecimal uptime,
            Map<String, BigDecimal> seconds,
            int count,
            boolean truncated,
            List<ListedProgram> programs,
            @Nullable TravellerCounts travellers) {

        static Server of(ServerView view, UptimeReport report) {
            ClassSnapshot.Member member = view.member();
            Poll poll = member.poll();
            Uptime uptime = view.uptime();
            Map<String, BigDecimal> seconds = new LinkedHashMap<>();
            for (ServerState state : ServerState.values()) {
                seconds.put(state.word(), UptimeReport.seconds(uptime.timeIn(state)));
            }
            return new Server(
                    member.name(),
                    member.server().toString(),
                    member.history().state().word(),
                    member.history().since().map(report.range()::withOffset).orElse(null),
                    poll.reason().isEmpty() ? null : poll.reason(),
                    uptime.share().orElse(null),
                    seconds,
                    poll.count(),
                    poll.truncated(),
                    poll.programs(),
                    report.hasLedger() ? view.travellers() : null);
        }
    }
}
