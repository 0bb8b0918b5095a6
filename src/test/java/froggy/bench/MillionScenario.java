package froggy.bench;

import java.util.ArrayList;
import java.util.List;

/** A million busy programs in a 1 GiB heap: what they cost, how the server answers, and how it stops and starts. */
final class MillionScenario implements BenchScenario {
    private static final String PREFIX = "flicker-";
    private static final String STATUS = "/status.html";
    private static final int OPEN_PAGES = 5;
    private static final double POLL_SECONDS = 0.5;

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        int count = fixture.size(1_000_000, 20_000);
        Tomcat tomcat = Tomcat.start(fixture, "million");
        BenchClient client = tomcat.client();
        Lateness lateness = new Lateness(client, fixture.own(new Listener()));
        lateness.warmUp(fixture.size(10_000, 2000));
        Sample.take(fixture.size(200, 20), () -> client.fetch(STATUS));
        double empty = tomcat.jvm().liveHeap();

        fixture.say("posting " + Unit.COUNT.show(count) + " programs");
        try (AutoCloseable recording = tomcat.jvm().record("fill")) {
            rows.add("Time to post them", Loader.post(client, count, i -> Programs.flicker(PREFIX, i)), Unit.SECONDS);
        }
        double full = tomcat.jvm().liveHeap();
        rows.addCount("Programs listed", client.listed(PREFIX), count);
        rows.add("Heap after a full collection", full, Unit.MEBIBYTES, Target.under(1 << 30));
        rows.add("Heap for each program", (full - empty) / count, Unit.BYTES);

        // The fill has had other code compiled, and the full collection has left the collector's estimates stale.
        lateness.warmUp(fixture.size(10_000, 200));
        Sample.take(fixture.size(2000, 20), () -> client.fetch(STATUS));
        lateness.measure(fixture.size(5, 1));

        fixture.say("measuring");
        try (AutoCloseable recording = tomcat.jvm().record("held")) {
            measure(fixture, tomcat, lateness, rows, "");
            List<Poller> pages = new ArrayList<>();
            for (int i = 0; i < OPEN_PAGES; i++) {
                pages.add(fixture.own(
                        new Poller(POLL_SECONDS * i / OPEN_PAGES, POLL_SECONDS, () -> client.fetch(STATUS))));
            }
            measure(fixture, tomcat, lateness, rows, ", five pages open");
            pages.forEach(Poller::close);
            for (Poller page : pages) {
                page.stop();
            }
        }
        rows.add(
                "Heap for each json-status.html under way",
                SlowReaders.heapEach(tomcat),
                Unit.MEBIBYTES,
                Target.under(1 << 20));

        fixture.say("killing and restarting");
        restart(tomcat, count, rows);
    }

    private static void measure(
            BenchFixture fixture, Tomcat tomcat, Lateness lateness, BenchReport.Section rows, String when)
            throws Exception {
        BenchClient client = tomcat.client();
        // The compiler is still busy with what went before, and would pass for the programs' cost.
        Sample.take(fixture.size(8, 1), tomcat.jvm()::coreShare);
        Sample cpu = Sample.take(fixture.size(5, 2), tomcat.jvm()::coreShare);
        rows.add("Share of a core" + when, cpu, Unit.PERCENT, Target.under(0.05));
        Sample late = lateness.measure(fixture.size(10, 1));
        rows.add("Goto lateness" + when, late, Unit.MILLISECONDS);
        rows.add("Goto lateness, 99th percentile" + when, late.percentile(99), Unit.MILLISECONDS, Target.under(0.01));
        Sample page = Sample.take(21, () -> client.fetch(STATUS));
        rows.add("status.html" + when, page, Unit.MILLISECONDS, Target.under(0.1));
        Sample list = Sample.take(3, () -> client.fetch("/json-status.html"));
        rows.add("json-status.html" + when, list, Unit.SECONDS, Target.under(3));
    }

    private static void restart(Tomcat tomcat, int count, BenchReport.Section rows) throws Exception {
        tomcat.kill();
        double seconds = Stopwatch.time(() -> tomcat.launchRecording("restart").ready());
        tomcat.jvm().save("restart");
        rows.add("Restart after kill -9", seconds, Unit.SECONDS, Target.under(30));
        rows.addCount("Programs listed after it", tomcat.client().listed(PREFIX), count);
        try (AutoCloseable recording = tomcat.jvm().record("undeploy")) {
            rows.add("Undeploy", Stopwatch.time(tomcat::undeploy), Unit.SECONDS, Target.under(5));
        }
    }
}
