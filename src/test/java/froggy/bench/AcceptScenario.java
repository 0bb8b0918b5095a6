package froggy.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/** How many programs a second run.html takes, beside the ceiling and the reference servers. */
final class AcceptScenario implements BenchScenario {
    private static final String CEILING = "the ceiling";

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        if (!BenchFixture.isInstalled("wrk")) {
            fixture.say(
                    "wrk is not on the PATH, so accept rates CANNOT be measured; install it (Debian: apt install wrk)");
            rows.skipped("Accept rates", "wrk is not installed");
            return;
        }
        // Every program stays, so the heap must hold all that a faster machine would take.
        Tomcat tomcat = Tomcat.start(fixture, "accept", "-Xmx3g");
        Map<Wrk, BenchClient> servers = new LinkedHashMap<>();
        Wrk froggy = new Wrk(fixture, tomcat.client().url("/run.html"));
        Wrk ceiling = new Wrk(fixture, tomcat.client().url("/ceiling/run.html"));
        servers.put(froggy, tomcat.client());
        int seconds = fixture.size(2, 1);
        Comparison accepts = new Comparison("Programs accepted", Unit.PER_SECOND, () -> froggy.run(seconds));
        accepts.add(CEILING, () -> ceiling.run(seconds));

        fixture.say("warming up");
        Map<Object, BenchClient> others = new LinkedHashMap<>();
        for (ReferenceServer server : ReferenceServer.installed(rows)) {
            others.put(server, server.start(fixture));
        }
        if (fixture.options().earlierWar().isPresent()) {
            others.put(
                    Comparison.EARLIER,
                    Tomcat.startEarlier(fixture, "accept-earlier", "-Xmx3g").client());
        }
        for (Map.Entry<Object, BenchClient> other : others.entrySet()) {
            Wrk load = new Wrk(fixture, other.getValue().url("/run.html"));
            load.run(other.getKey() instanceof ReferenceServer ? 1 : fixture.size(25, 2));
            accepts.add(other.getKey(), () -> load.run(seconds));
            servers.put(load, other.getValue());
        }
        ceiling.run(fixture.size(3, 1));
        froggy.run(fixture.size(25, 2));
        ceiling.run(fixture.size(2, 1));
        fixture.say("measuring");
        try (AutoCloseable recording = tomcat.jvm().record("rounds")) {
            accepts.run(fixture.size(5, 2), rows, Map.of("Racket", Target.atLeast(3)));
        }

        int failed = ceiling.failed();
        for (Map.Entry<Wrk, BenchClient> server : servers.entrySet()) {
            server.getKey().checkListed(server.getValue());
            failed += server.getKey().failed();
        }
        rows.add("Programs that Froggy accepted and lists", froggy.accepted(), Unit.COUNT);
        rows.add("Requests that did not get 200", failed, Unit.COUNT, Target.atMost(0));
    }
}
