package froggy.course.watch.web;

import froggy.client.ServerUrl;
import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ServerState;
import froggy.server.status.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What class.html shows. */
public record ClassPage(UptimeReport report, List<ServerView> servers) {

    static ClassPage of(UptimeReport report) {
        List<ServerView> servers = new ArrayList<>();
        for (ClassSnapshot.Member member : report.snapshot().members()) {
            servers.add(new ServerView(servers.size(), member, report.uptime(member), report));
        }
        return new ClassPage(report, servers);
    }

    public PondSize size() {
        return PondSize.of(servers.size());
    }

    public long count(ServerState state) {
        return servers.stream().filter(server -> server.state() == state).count();
    }

    /** Such as {@code 12 frogs}. A server that partners share counts once. */
    public String frogTotal() {
        List<ClassSnapshot.Member> distinct = servers.stream()
                .filter(server ->
                        firstRowOf(server.member().server()).orElseThrow().index() == server.index())
                .map(ServerView::member)
                .toList();
        long total =
                distinct.stream().mapToLong(member -> member.poll().count()).sum();
        boolean truncated = distinct.stream().anyMatch(member -> member.poll().truncated());
        return (truncated ? "over " : "") + Formats.count(total, "frog");
    }

    /** The row that a frog came from, if that is known and still on the roster. */
    public Optional<ServerView> origin(ClassSnapshot.Frog frog) {
        return frog.from().flatMap(this::firstRowOf);
    }

    private Optional<ServerView> firstRowOf(ServerUrl url) {
        return servers.stream()
                .filter(server -> server.member().server().equals(url))
                .findFirst();
    }
}
