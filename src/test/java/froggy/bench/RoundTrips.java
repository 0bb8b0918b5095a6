package froggy.bench;

/** Sends 64 programs to and fro between two servers of any kind. Each ends at the listener, which stops the clock. */
final class RoundTrips {
    private static final int IN_FLIGHT = 64;
    private static final String PREFIX = "commuter-";

    private final BenchClient home;
    private final BenchClient away;
    private final Listener listener;
    private double lastRate = 500;
    private long arrivals;

    RoundTrips(BenchClient home, BenchClient away, Listener listener) {
        this.home = home;
        this.away = away;
        this.listener = listener;
    }

    void warmUp(int seconds) throws Exception {
        for (Stopwatch watch = Stopwatch.start(); watch.seconds() < seconds; ) {
            round(1);
        }
    }

    /** Returns hops a second. The last round's rate decides how many laps will take about this long. */
    double round(double seconds) throws Exception {
        int laps = (int) Math.ceil(lastRate * seconds / IN_FLIGHT / 2);
        Stopwatch watch = Stopwatch.start();
        Loader.post(
                home, IN_FLIGHT, i -> Programs.commuter(PREFIX, i, laps, away.port(), home.port(), listener.port()));
        int hops = IN_FLIGHT * laps * 2;
        lastRate = hops / listener.await(PREFIX, IN_FLIGHT, watch).max();
        arrivals += IN_FLIGHT + hops;
        return lastRate;
    }

    /** How many programs the two servers should have started between them. */
    long arrivals() {
        return arrivals;
    }
}
