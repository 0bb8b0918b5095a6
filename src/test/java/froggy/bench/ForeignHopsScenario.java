package froggy.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many hops a second 64 programs make between a Node server and each kind of server, as in a class. */
final class ForeignHopsScenario implements BenchScenario {
    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        List<ReferenceServer> installed = ReferenceServer.installed(rows);
        if (!installed.contains(ReferenceServer.NODE)) {
            return;
        }
        Listener listener = fixture.own(new Listener());
        BenchClient node = ReferenceServer.NODE.start(fixture);
        BenchClient froggy = Tomcat.start(fixture, "foreign-hops").client();
        Map<String, BenchClient> others = new LinkedHashMap<>();
        for (ReferenceServer server : installed) {
            others.put(server.toString(), server.start(fixture));
        }
        if (fixture.options().earlierWar().isPresent()) {
            others.put(
                    Comparison.EARLIER,
                    Tomcat.startEarlier(fixture, "foreign-earlier").client());
        }
        int warmUp = fixture.size(30, 2);
        double seconds = fixture.size(1500, 500) / 1000.0;
        for (int bytes : List.of(0, 20_000)) {
            fixture.say("warming up");
            RoundTrips ours = new RoundTrips(froggy, node, listener, bytes);
            Comparison hops = new Comparison(
                    bytes == 0 ? "Small hops with Node" : "20 kB hops with Node",
                    Unit.PER_SECOND,
                    () -> ours.round(seconds));
            for (Map.Entry<String, BenchClient> other : others.entrySet()) {
                RoundTrips theirs = new RoundTrips(other.getValue(), node, listener, bytes);
                theirs.warmUp(other.getKey().equals(Comparison.EARLIER) ? warmUp : fixture.size(3, 1));
                hops.add(other.getKey(), () -> theirs.round(seconds));
            }
            ours.warmUp(warmUp);
            fixture.say("measuring");
            hops.run(fixture.size(5, 2), rows);
        }
    }
}
