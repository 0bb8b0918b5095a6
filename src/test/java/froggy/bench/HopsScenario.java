package froggy.bench;

import java.util.Map;

/** How many hops a second two warm servers make between them, with 64 programs in flight and with one. */
final class HopsScenario implements BenchScenario {
    private static final String ARRIVALS = "froggy_arrivals_total";

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        Listener listener = fixture.own(new Listener());
        Tomcat home = new Tomcat(fixture, "hops-home").launch();
        Tomcat away = Tomcat.start(fixture, "hops-away");
        RoundTrips froggy = new RoundTrips(home.ready().client(), away.client(), listener);
        double seconds = fixture.size(1500, 500) / 1000.0;
        Comparison crowd = new Comparison("Hops of 64 programs", Unit.PER_SECOND, () -> froggy.round(seconds));
        Comparison lone = new Comparison("One hop of a lone program", Unit.MILLISECONDS, froggy::loneHop);

        fixture.say("warming up");
        for (ReferenceServer server : ReferenceServer.installed(rows)) {
            RoundTrips other = new RoundTrips(server.start(fixture), server.start(fixture), listener);
            other.warmUp(fixture.size(3, 1));
            crowd.add(server, () -> other.round(seconds));
            lone.add(server, other::loneHop);
        }
        if (fixture.options().earlierWar().isPresent()) {
            RoundTrips earlier = RoundTrips.betweenEarlierWars(fixture, listener);
            earlier.warmUp(fixture.size(60, 2));
            crowd.add(Comparison.EARLIER, () -> earlier.round(seconds));
            lone.add(Comparison.EARLIER, earlier::loneHop);
        }
        froggy.warmUp(fixture.size(60, 2));
        fixture.say("measuring");
        try (AutoCloseable one = home.jvm().record("rounds");
                AutoCloseable other = away.jvm().record("rounds")) {
            crowd.run(fixture.size(5, 2), rows, Map.of("Node", Target.atLeast(1), "Racket", Target.atLeast(2)));
        }
        lone.run(fixture.size(5, 2), rows);

        double counted = home.client().metric(ARRIVALS) + away.client().metric(ARRIVALS);
        rows.addCount("Arrivals that Froggy counted", counted, froggy.arrivals());
    }
}
