package froggy.bench;

/** The rate of the first 25,600 hops between two servers that have just started. */
final class FirstHopsScenario implements BenchScenario {
    private static final int LAPS = 200;

    private interface Starter {
        BenchClient start(BenchFixture fixture, String name) throws Exception;
    }

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        Comparison first = new Comparison(
                "First hops",
                Unit.PER_SECOND,
                () -> measure(fixture, (own, name) -> Tomcat.start(own, name).client()));
        for (ReferenceServer server : ReferenceServer.installed(rows)) {
            first.add(server, () -> measure(fixture, (own, name) -> server.start(own)));
        }
        if (fixture.options().earlierWar().isPresent()) {
            first.add(
                    Comparison.EARLIER,
                    () -> measure(
                            fixture,
                            (own, name) -> Tomcat.startEarlier(own, name).client()));
        }
        first.run(fixture.size(3, 1), rows);
    }

    private static double measure(BenchFixture fixture, Starter starter) throws Exception {
        try (BenchFixture round = fixture.forOneRound()) {
            Listener listener = round.own(new Listener());
            return new RoundTrips(starter.start(round, "home"), starter.start(round, "away"), listener)
                    .laps(fixture.size(LAPS, 10));
        }
    }
}
