package froggy.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** How many programs a second run.html takes, beside the ceiling and Racket. */
final class AcceptScenario implements BenchScenario {

    @Override
    public void run(BenchFixture rig, BenchReport.Section rows) throws Exception {
        if (!BenchFixture.isInstalled("wrk")) {
            rig.say("wrk is not on the PATH, so accept rates CANNOT be measured; install it (Debian: apt install wrk)");
            rows.skipped("Accept rates", "wrk is not installed");
            return;
        }
        // Every program stays, so the heap must hold all that a faster machine would take.
        Tomcat tomcat = Tomcat.start(rig, "accept", "-Xmx3g");
        BenchClient reference = Racket.isInstalled(rig, rows) ? Racket.start(rig) : null;
        Wrk froggy = new Wrk(rig, tomcat.client().url("/run.html"));
        Wrk ceiling = new Wrk(rig, tomcat.client().url("/ceiling/run.html"));
        Wrk racket = reference == null ? null : new Wrk(rig, reference.url("/run.html"));
        int seconds = rig.size(2, 1);
        List<Callable<Double>> rounds = new ArrayList<>(List.of(() -> froggy.run(seconds), () -> ceiling.run(seconds)));

        rig.say("warming up");
        ceiling.run(rig.size(3, 1));
        froggy.run(rig.size(25, 2));
        ceiling.run(rig.size(2, 1));
        if (racket != null) {
            racket.run(1);
            rounds.add(() -> racket.run(seconds));
        }

        rig.say("measuring");
        List<Sample> rates;
        try (AutoCloseable recording = tomcat.jvm().record("rounds")) {
            rates = Sample.interleave(rig.size(5, 2), rounds);
        }
        froggy.checkListed(tomcat.client());
        rows.add("Froggy, programs synced and accepted", rates.get(0), Unit.PER_SECOND);
        rows.add("Ceiling servlet", rates.get(1), Unit.PER_SECOND);
        rows.add("Froggy against the ceiling", rates.get(0).over(rates.get(1)), Unit.PERCENT, Target.atLeast(0.5));
        int failed = froggy.failed() + ceiling.failed();
        if (racket != null) {
            racket.checkListed(reference);
            failed += racket.failed();
            rows.add("Racket", rates.get(2), Unit.PER_SECOND);
            rows.add("Froggy against Racket", rates.get(0).over(rates.get(2)), Unit.TIMES, Target.atLeast(3));
        }
        rows.add("Programs that Froggy accepted and lists", froggy.accepted(), Unit.COUNT);
        rows.add("Requests that did not get 200", failed, Unit.COUNT, Target.exactly(0));
    }
}
