package froggy.bench;

import java.util.stream.IntStream;

/**
 * How late gotos are, seen from outside. A probe's sleep is counted from just before it is posted, so its way in and
 * its way out both count against the server.
 */
record Lateness(BenchClient server, Listener listener) {
    private static final int PER_SECOND = 200;
    private static final String PREFIX = "probe-";

    /** Sends probes as fast as they are taken, so that the code on both sides is compiled. */
    void warmUp(int count) throws Exception {
        Loader.post(server, count, i -> Programs.leaver(PREFIX, i, 0.01, listener.port()));
        listener.await(PREFIX, count, Stopwatch.start());
    }

    /** Sends probes for so many seconds, and returns how late each was. */
    Sample measure(int seconds) throws Exception {
        // A collection in this JVM would pass for lateness, so it is got out of the way.
        System.gc();
        int count = seconds * PER_SECOND;
        double[] due = new double[count];
        Stopwatch watch = Stopwatch.start();
        Loader.post(server, 1, count, i -> {
            double sleep = 0.2 + i * 37 % 1000 / 1e4;
            String program = Programs.leaver(PREFIX, i, sleep, listener.port());
            watch.sleepUntil((double) i / PER_SECOND);
            due[i] = watch.seconds() + sleep;
            return program;
        });
        Sample came = listener.await(PREFIX, count, watch);
        Sample late = new Sample(IntStream.range(0, count)
                .mapToObj(i -> came.values().get(i) - due[i])
                .toList());
        if (late.min() < 0) {
            throw new IllegalStateException("A goto came " + Unit.MILLISECONDS.show(-late.min()) + " early");
        }
        return late;
    }
}
