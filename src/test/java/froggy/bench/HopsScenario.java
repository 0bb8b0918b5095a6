package froggy.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** How many hops a second two servers make between them, beside two Racket servers. */
final class HopsScenario implements BenchScenario {
    private static final String ARRIVALS = "froggy_arrivals_total";

    @Override
    public void run(BenchFixture rig, BenchReport.Section rows) throws Exception {
        Listener listener = rig.own(new Listener());
        Tomcat home = new Tomcat(rig, "hops-home").launch();
        Tomcat away = Tomcat.start(rig, "hops-away");
        RoundTrips froggy = new RoundTrips(home.ready().client(), away.client(), listener);
        double seconds = rig.size(1500, 500) / 1000.0;
        List<Callable<Double>> rounds = new ArrayList<>(List.of(() -> froggy.round(seconds)));

        rig.say("warming up");
        if (Racket.isInstalled(rig, rows)) {
            RoundTrips racket = new RoundTrips(Racket.start(rig), Racket.start(rig), listener);
            racket.warmUp(1);
            rounds.add(() -> racket.round(seconds));
        }
        froggy.warmUp(rig.size(60, 2));

        rig.say("measuring");
        List<Sample> rates;
        try (AutoCloseable one = home.jvm().record("rounds");
                AutoCloseable other = away.jvm().record("rounds")) {
            rates = Sample.interleave(rig.size(5, 2), rounds);
        }
        rows.add("Froggy, hops with 64 programs in flight", rates.get(0), Unit.PER_SECOND);
        if (rates.size() > 1) {
            rows.add("Racket", rates.get(1), Unit.PER_SECOND);
            rows.add("Froggy against Racket", rates.get(0).over(rates.get(1)), Unit.TIMES, Target.atLeast(2));
        }
        double counted = home.client().metric(ARRIVALS) + away.client().metric(ARRIVALS);
        rows.add("Arrivals that Froggy counted", counted, Unit.COUNT, Target.exactly(froggy.arrivals()));
    }
}
