package froggy.course.watch.web;

import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ServerState;
import froggy.server.status.Formats;
import java.util.List;
import java.util.Optional;

/** What class.html shows. */
public record ClassPage(UptimeReport report, RangeForm form) {
    /** The most frogs that the whole table names, which keeps the page small for a large roster. */
    private static final int MAX_LISTED_FROGS = 2000;

    public List<ServerView> servers() {
        return report.servers();
    }

    public int frogsPerRow() {
        return MAX_LISTED_FROGS / Math.max(1, servers().size());
    }

    public PondSize size() {
        return PondSize.of(servers().size());
    }

    public long count(ServerState state) {
        return servers().stream().filter(server -> server.state() == state).count();
    }

    /** Such as {@code 12 frogs}. A server that partners share counts once. */
    public String frogTotal() {
        List<ClassSnapshot.Member> distinct = servers().stream()
                .filter(server ->
                        report.server(server.member().server()).orElseThrow().index() == server.index())
                .map(ServerView::member)
                .toList();
        long total =
                distinct.stream().mapToLong(member -> member.poll().count()).sum();
        boolean truncated = distinct.stream().anyMatch(member -> member.poll().truncated());
        return (truncated ? "over " : "") + Formats.count(total, "frog");
    }

    /** The row that a frog came from, if that is known and still on the roster. */
    public Optional<ServerView> origin(ClassSnapshot.Frog frog) {
        return frog.move().map(ClassSnapshot.Move::from).flatMap(report::server);
    }
}
