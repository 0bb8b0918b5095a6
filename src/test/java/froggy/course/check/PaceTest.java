package froggy.course.check;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ListedProgram;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Program;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final Scenario BLINK = scenario("(sleep 0.3) (set-mood \"up\") (sleep 0.3)");
    private static final Scenario LEAVES = scenario("(goto \"127.0.0.1\" 1)");

    private static final ServerUrl SERVER = ServerUrl.parse("8055");

    private final Pace pace = new Pace();

    private static Scenario scenario(String text) {
        return Scenario.ada(text);
    }

    private static Trial trial(Scenario scenario) {
        return new Trial(new Probe(Stage.FORMS, "a probe", scenario), scenario, Set.of());
    }

    @Test
    void aStallOfThisMachineBetweenQuickPollsExplainsLatenessButNoWrongAnswer() {
        Poll before = new Poll(SERVER, 0, MILLISECOND, List.of(), 0, null);
        Poll after = new Poll(SERVER, 4 * SECOND - MILLISECOND, 4 * SECOND, List.of(), 0, null);
        long delay = new Observation(List.of(before, after), List.of()).longestGap();

        assertThat(pace.requiredStretch(trial(LEAVES), Symptom.NO_GOTO, delay)).isEqualTo(6);
        assertThat(pace.requiredStretch(trial(BLINK), Symptom.UNSEEN, delay)).isEqualTo(20);
        assertThat(pace.requiredStretch(trial(LEAVES), Symptom.WRONG_CONTINUATION, delay))
                .isOne();
    }

    @Test
    void aGlimpseBeforeAStallIsNoPass() {
        Program program = scenario("(sleep 1)").programs().get(0);
        Poll glimpse = new Poll(SERVER, 0, MILLISECOND, List.of(new ListedProgram("Ada", "calm")), 1, null);
        Poll gone = new Poll(SERVER, SECOND, SECOND + MILLISECOND, List.of(), 0, null);

        assertThat(new ListingJudge(program, new Observation(List.of(glimpse, gone), List.of())).judge(failure -> true))
                .map(Failure::symptom)
                .contains(Symptom.UNSEEN);
    }

    @Test
    void isCautiousAboutGotosUntilOneHasCome() {
        pace.recordLateness(BLINK, 0);
        assertThat(pace.requiredStretch(trial(BLINK), Symptom.STILL_LISTED, 0)).isOne();
        assertThat(pace.requiredStretch(trial(LEAVES), Symptom.NO_GOTO, 0)).isEqualTo(3);

        pace.recordLateness(LEAVES, SECOND);
        assertThat(pace.requiredStretch(trial(LEAVES), Symptom.NO_GOTO, 0)).isOne();
        assertThat(List.of(pace.lateness(BLINK), pace.lateness(LEAVES))).containsExactly(0L, SECOND);
    }

    @Test
    void stretchesForASlowServerButNotForOneSlowPoll() {
        List.of(60L, 5000L, 60L).forEach(millis -> pace.recordPollGap(millis * MILLISECOND));
        assertThat(pace.usualStretch(BLINK)).isOne();
        assertThat(pace.hasSlowedDown()).isFalse();

        List.of(500L, 500L, 500L).forEach(millis -> pace.recordPollGap(millis * MILLISECOND));
        assertThat(pace.usualStretch(BLINK)).isEqualTo(3);
        assertThat(pace.usualStretch(LEAVES)).isOne();
        assertThat(pace.hasSlowedDown()).isTrue();
    }

    @Test
    void stretchesForStallsThatKeepComingBetweenQuickPolls() {
        List.of(60L, 60L, 800L, 60L, 60L, 800L, 60L).forEach(millis -> pace.recordPollGap(millis * MILLISECOND));

        assertThat(pace.usualStretch(BLINK)).isEqualTo(4);
        assertThat(pace.usualStretch(LEAVES)).isOne();
    }

    @Test
    void stretchingDoesNotTurnFractionsIntoWholeSeconds() {
        assertThat(scenario("(sleep 0.25)".repeat(2)).stretched(4)).isEqualTo(scenario("(sleep 0.25)".repeat(8)));
        assertThat(BLINK.stretched(4).duration()).isEqualTo(4 * BLINK.duration());
    }
}
