package froggy.bench;

/** Sends programs to and fro between two servers of any kind. Each ends at the listener, which stops the clock. */
final class RoundTrips {
    private static final int IN_FLIGHT = 64;
    private static final int LONE_LAPS = 250;
    private static final String PREFIX = "commuter-";

    private final BenchClient home;
    private final BenchClient away;
    private final Listener listener;
    private final int bytes;
    private double lastRate = 500;
    private long arrivals;

    RoundTrips(BenchClient home, BenchClient away, Listener listener) {
        this(home, away, listener, 0);
    }

    /** Each program carries about so many bytes of further work. */
    RoundTrips(BenchClient home, BenchClient away, Listener listener, int bytes) {
        this.bytes = bytes;
        this.home = home;
        this.away = away;
        this.listener = listener;
    }

    static RoundTrips betweenEarlierWars(BenchFixture fixture, Listener listener) throws Exception {
        return new RoundTrips(
                Tomcat.startEarlier(fixture, "earlier-home").client(),
                Tomcat.startEarlier(fixture, "earlier-away").client(),
                listener);
    }

    void warmUp(int seconds) throws Exception {
        for (Stopwatch watch = Stopwatch.start(); watch.seconds() < seconds; ) {
            round(1);
            if (bytes == 0) {
                loneHop();
            }
        }
    }

    /** Returns hops a second. The last round's rate decides how many laps will take about this long. */
    double round(double seconds) throws Exception {
        lastRate = laps((int) Math.ceil(lastRate * seconds / IN_FLIGHT / 2));
        return lastRate;
    }

    /** Returns hops a second. */
    double laps(int laps) throws Exception {
        return IN_FLIGHT * laps * 2 / seconds(IN_FLIGHT, laps);
    }

    /** The seconds that one hop takes when there is no other program. */
    double loneHop() throws Exception {
        return seconds(1, LONE_LAPS) / LONE_LAPS / 2;
    }

    private double seconds(int programs, int laps) throws Exception {
        Stopwatch watch = Stopwatch.start();
        Loader.post(
                home,
                programs,
                i -> bytes == 0
                        ? Programs.commuter(PREFIX, i, laps, away.port(), home.port(), listener.port())
                        : Programs.loadedCommuter(PREFIX, i, laps, away.port(), home.port(), listener.port(), bytes));
        arrivals += programs + programs * laps * 2L;
        return listener.await(PREFIX, programs, watch).max();
    }

    /** How many programs the two servers should have started between them. */
    long arrivals() {
        return arrivals;
    }
}
