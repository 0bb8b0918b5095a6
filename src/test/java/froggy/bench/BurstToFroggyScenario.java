package froggy.bench;

/** 100,000 programs fall due together. Half finish, and half go to another Froggy and finish there. */
final class BurstToFroggyScenario implements BenchScenario {
    private static final String ARRIVALS = "froggy_arrivals_total";

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        int count = fixture.size(100_000, 5000);
        Comparison burst = new Comparison("Time until all have left or finished", Unit.SECONDS, () -> {
            try (BenchFixture round = fixture.forOneRound()) {
                return measure(
                        Tomcat.start(round, "home").client(),
                        Tomcat.start(round, "peer").client(),
                        count);
            }
        });
        if (fixture.options().earlierWar().isPresent()) {
            burst.add(Comparison.EARLIER, () -> {
                try (BenchFixture round = fixture.forOneRound()) {
                    return measure(
                            Tomcat.startEarlier(round, "home").client(),
                            Tomcat.startEarlier(round, "peer").client(),
                            count);
                }
            });
        }
        burst.run(fixture.size(3, 1), rows);
    }

    private static double measure(BenchClient home, BenchClient peer, int count) throws Exception {
        int warmUp = count / 10;
        double lead = 2 + 5 * Loader.post(home, warmUp, i -> Programs.leaver("warm-", i, 0.01, peer.port()));
        Stopwatch.await("the first programs to leave", () -> home.held() == 0);
        Stopwatch sinceDue = new Stopwatch(System.nanoTime() + (long) (lead * 1e9));
        Loader.post(
                home,
                count,
                i -> i % 2 == 0
                        ? Programs.leaver("leaver-", i, -sinceDue.seconds(), peer.port())
                        : Programs.finisher("finisher-", i, -sinceDue.seconds()));
        if (sinceDue.seconds() >= 0) {
            throw new IllegalStateException("The programs could not all be posted before they were due");
        }
        sinceDue.sleepUntil(0);
        while (home.held() > 0 && sinceDue.seconds() < 180) {
            sinceDue.sleepUntil(sinceDue.seconds() + 0.1);
        }
        double seconds = sinceDue.seconds();
        if (peer.metric(ARRIVALS) != warmUp + count / 2) {
            throw new IllegalStateException("The peer counted " + peer.metric(ARRIVALS) + " arrivals");
        }
        return seconds;
    }
}
