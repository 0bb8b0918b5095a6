package froggy.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** What programs of ten times the size cost. */
final class SizeScenario implements BenchScenario {
    private static final int SMALL = 50_000;
    private static final int LARGE = 10 * SMALL;
    private static final String PREFIX = "large-";
    private static final String GROWTH = ", 500 kB against 50 kB";

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        int count = fixture.size(12, 4);
        Tomcat tomcat = Tomcat.start(fixture, "size");
        BenchClient client = tomcat.client();
        // Froggy watches a connection for a moment after a long request, so programs to one peer would queue.
        List<Listener> peers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            peers.add(fixture.own(new Listener()));
        }
        List<Callable<Double>> round = List.of(() -> pass(client, peers, SMALL), () -> pass(client, peers, LARGE));

        fixture.say("warming up");
        // Code that runs once a program would stay cold on so few, and its fixed cost would flatter the ratio.
        new Lateness(client, peers.get(0)).warmUp(fixture.size(10_000, 500));
        Sample.interleave(fixture.size(4, 1), round);

        fixture.say("measuring");
        try (AutoCloseable recording = tomcat.jvm().record("growth")) {
            List<Sample> times = Sample.interleave(fixture.size(5, 2), round);
            rows.add("Time to take in and send on 50 kB", times.get(0), Unit.MILLISECONDS);
            rows.add("Time to take in and send on 500 kB", times.get(1), Unit.MILLISECONDS);
            rows.add("That time" + GROWTH, times.get(1).over(times.get(0)), Unit.TIMES, Target.ABOUT_TENFOLD);
        }
        Stopwatch.await("the programs to be handed over", () -> client.held() == 0);
        double smallHeap = heapEach(tomcat, sleepers(10 * count, SMALL));
        double largeHeap = heapEach(tomcat, sleepers(2 * count, LARGE));
        rows.add("Heap for a program of 500 kB", largeHeap, Unit.BYTES);
        rows.add("Heap" + GROWTH, largeHeap / smallHeap, Unit.TIMES, Target.ABOUT_TENFOLD);
    }

    private static List<String> sleepers(int count, int bytes) {
        return IntStream.range(0, count)
                .mapToObj(i -> Programs.large(PREFIX, i, Programs.sleep(3600), bytes))
                .toList();
    }

    /** The seconds that each program takes to go through the server to a peer of its own. */
    private static double pass(BenchClient client, List<Listener> peers, int bytes) throws Exception {
        List<String> programs = peers.stream()
                .map(peer -> Programs.large(PREFIX, 0, Programs.goTo(peer.port()), bytes))
                .toList();
        Stopwatch watch = Stopwatch.start();
        Loader.post(client, 1, programs.size(), programs::get);
        double last = 0;
        for (Listener peer : peers) {
            last = Math.max(last, peer.await(PREFIX, 1, watch).max());
        }
        return last / programs.size();
    }

    private static double heapEach(Tomcat tomcat, List<String> programs) throws Exception {
        // The server keeps buffers from its last requests, so it is weighed after one of the same size.
        tomcat.client().run(programs.get(0));
        double before = tomcat.jvm().liveHeap();
        Loader.post(tomcat.client(), 1, programs.size(), programs::get);
        return (tomcat.jvm().liveHeap() - before) / programs.size();
    }
}
