package froggy.bench;

import java.util.List;
import java.util.concurrent.Callable;

/** Accepts and hops when each sync takes 4 ms, as on an ordinary disk. It needs Linux. */
final class SlowDiskScenario implements BenchScenario {
    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        for (String program : List.of("cc", "wrk", "node")) {
            if (!BenchFixture.isInstalled(program)) {
                rows.skipped("A slow disk", program + " is not installed");
                return;
            }
        }
        String library = fixture.scratch("slow_sync.so").toString();
        fixture.output(
                "cc",
                "-shared",
                "-fPIC",
                "-o",
                library,
                fixture.resource("slow_sync.c").toString());
        Tomcat home = new Tomcat(fixture, "slow-home")
                .withVariable("LD_PRELOAD", library)
                .launch();
        Tomcat away = new Tomcat(fixture, "slow-away")
                .withVariable("LD_PRELOAD", library)
                .launch();
        Listener listener = fixture.own(new Listener());
        RoundTrips withFroggy =
                new RoundTrips(home.ready().client(), away.ready().client(), listener);
        RoundTrips withNode = new RoundTrips(home.client(), ReferenceServer.NODE.start(fixture), listener);
        Wrk accepts = new Wrk(fixture, home.client().url("/run.html"));

        measure("Hops between two Froggys", () -> withFroggy.round(1), fixture, rows);
        measure("Hops with Node", () -> withNode.round(1), fixture, rows);
        measure("Programs accepted", () -> accepts.run(1), fixture, rows);
        BenchClient metrics = home.client();
        rows.add(
                "A commit",
                metrics.metric("froggy_commit_seconds_sum") / metrics.metric("froggy_commit_seconds_count"),
                Unit.MILLISECONDS);
    }

    private static void measure(String name, Callable<Double> round, BenchFixture fixture, BenchReport.Section rows)
            throws Exception {
        fixture.say(name);
        for (int i = 0; i < fixture.size(8, 1); i++) {
            round.call();
        }
        rows.add(name, Sample.interleave(fixture.size(5, 2), List.of(round)).get(0), Unit.PER_SECOND);
    }
}
