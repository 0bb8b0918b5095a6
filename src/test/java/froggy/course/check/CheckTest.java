package froggy.course.check;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.cli.Quirk;
import froggy.cli.StudentServer;
import froggy.client.ServerUrl;
import froggy.course.check.scenario.Reductions;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Exp;
import froggy.lang.Nanos;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class CheckTest {
    private static List<Scenario> randomScenarios(long seed) {
        return new ProbeSuite(new Exp.Goto("127.0.0.1", 1), seed)
                .select(settings("random")).stream().map(Probe::scenario).toList();
    }

    private static CheckSettings settings(String only) {
        return new CheckSettings(7, Scoring.STANDARD, true, Optional.empty(), only);
    }

    @Test
    void aSeedDecidesTheRandomProgramsAndNothingElse() {
        assertThat(randomScenarios(1)).isEqualTo(randomScenarios(1)).doesNotContainAnyElementsOf(randomScenarios(2));
        assertThat(CheckSettings.of(Scoring.STANDARD).titles())
                .isEqualTo(CheckSettings.of(Scoring.STANDARD).titles())
                .doesNotHaveDuplicates();
    }

    @Test
    void randomProgramsAreBriefTakeNoLibertyAndCanBeShrunk() {
        for (long seed = 0; seed < 10; seed++) {
            assertThat(randomScenarios(seed)).allSatisfy(scenario -> {
                assertThat(scenario.duration()).isLessThan(2 * Nanos.SECOND);
                assertThat(scenario.text()).doesNotContain("(seq)", "(loop 0");
            });
        }
        Scenario large = randomScenarios(0).get(0);
        assertThat(Reductions.of(large)).isNotEmpty().hasSizeLessThan(250).doesNotContain(large);
    }

    @Test
    void theSharesAddUpToThePointsExactly() {
        List<Stage> stages = List.of(Stage.ROUTES, Stage.ROUTES, Stage.ROUTES, Stage.GOTO);

        assertThat(Scoring.parse("routes=1,goto=1", "10").share(stages))
                .map(BigDecimal::toPlainString)
                .containsExactly("1.67", "1.66", "1.67", "5.00");
    }

    @Test
    void reportsProgressInOrder() throws Exception {
        List<String> events = new ArrayList<>();
        CheckProgress progress = new CheckProgress() {
            @Override
            public void stageStarted(Stage stage) {
                events.add(stage.title());
            }

            @Override
            public void probeFinished(ProbeResult result) {
                events.add(result.title());
            }
        };
        try (StudentServer server = new StudentServer(Quirk.NONE);
                GotoListener listener = GotoListener.forOneServer("127.0.0.1", 0)) {
            new Check(ServerUrl.parse(server.url()), settings("may share")).run(listener, progress);
        }

        assertThat(events)
                .containsExactly(
                        "many at once", "two programs may share a name", "two programs may share a name and a mood");
    }

    @Test
    void anInterruptEndsTheCheckAndAllItsThreads() throws Exception {
        List<ProbeResult> finished = new CopyOnWriteArrayList<>();
        CheckProgress progress = new CheckProgress() {
            @Override
            public void probeFinished(ProbeResult result) {
                finished.add(result);
            }
        };
        try (StudentServer server = new StudentServer(Quirk.NONE);
                GotoListener listener = GotoListener.forOneServer("127.0.0.1", 0)) {
            FutureTask<CheckResult> check = new FutureTask<>(
                    () -> new Check(ServerUrl.parse(server.url()), settings("")).run(listener, progress));
            Thread thread = new Thread(check);
            thread.start();
            await().until(() -> !finished.isEmpty());

            thread.interrupt();

            assertThatThrownBy(check::get).hasCauseInstanceOf(InterruptedException.class);
            await().until(() -> Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(one -> one.getName().startsWith("froggy-check")));
        }
    }
}
