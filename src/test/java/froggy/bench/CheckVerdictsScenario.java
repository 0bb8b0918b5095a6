package froggy.bench;

import froggy.cli.Quirk;
import froggy.cli.StudentServer;
import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.course.check.CheckResult;
import froggy.course.check.CheckSettings;
import froggy.course.check.GotoListener;
import froggy.course.check.Scoring;
import froggy.course.check.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;

/** Whether a whole check fails every planted fault, and passes every correct design while all cores are busy. */
final class CheckVerdictsScenario implements BenchScenario {
    private static final int AT_ONCE = 18;

    private record Checked(Quirk quirk, CheckResult result) {
        boolean failed() {
            return result.count(Verdict.FAILED) > 0;
        }
    }

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        List<Quirk> faults = List.copyOf(Quirk.faults())
                .subList(0, fixture.size(Quirk.faults().size(), 3));
        rows.addCount("Planted faults that fail", count(fixture, checkAll(faults), Checked::failed), faults.size());

        for (int core = 0; core < fixture.size(Runtime.getRuntime().availableProcessors(), 0); core++) {
            fixture.serve("spinner", new ProcessBuilder("timeout", "1800", "sh", "-c", "while :; do :; done"));
        }
        List<Quirk> designs = Collections.nCopies(fixture.size(20, 1), Quirk.correct()).stream()
                .flatMap(all -> all.stream().limit(fixture.size(all.size(), 3)))
                .toList();
        List<Checked> checks = checkAll(designs);
        rows.addCount(
                "Checks of correct designs with no FAIL", count(fixture, checks, one -> !one.failed()), designs.size());
        rows.add(
                "Of those, complete",
                count(fixture, checks, one -> !one.result().isIncomplete()),
                Unit.COUNT);
    }

    /** Names the checks that are not as they should be. */
    private static long count(BenchFixture fixture, List<Checked> checks, Predicate<Checked> isRight) {
        checks.stream()
                .filter(isRight.negate())
                .forEach(wrong ->
                        fixture.say(wrong.quirk() + ", seed " + wrong.result().seed() + ": "
                                + wrong.result().firstProblem().orElse("it passed")));
        return checks.stream().filter(isRight).count();
    }

    private static List<Checked> checkAll(List<Quirk> quirks) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        try {
            List<Checked> checks = new ArrayList<>();
            for (Future<Checked> done : threads.invokeAll(quirks.stream()
                    .<Callable<Checked>>map(quirk -> () -> check(quirk))
                    .toList())) {
                checks.add(done.get());
            }
            return checks;
        } finally {
            threads.shutdownNow();
        }
    }

    private static Checked check(Quirk quirk) throws Exception {
        boolean survival = quirk.needsSurvival() || Quirk.correct().contains(quirk);
        CheckSettings settings =
                new CheckSettings(CheckSettings.newSeed(), Scoring.STANDARD, survival, Optional.empty(), "");
        try (StudentServer server = new StudentServer(quirk);
                GotoListener listener = GotoListener.forOneServer("127.0.0.1", 0)) {
            return new Checked(quirk, new Check(ServerUrl.parse(server.url()), settings).run(listener));
        }
    }
}
