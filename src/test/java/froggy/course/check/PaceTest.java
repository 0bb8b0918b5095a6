package froggy.course.check;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ListedProgram;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.StatusPoller.Poll;
import froggy.course.check.scenario.BodyEncoding;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final Scenario BLINK = scenario("(sleep 0.3) (set-mood \"up\") (sleep 0.3)");
    private static final Scenario LEAVES = scenario("(goto \"127.0.0.1\" 1)");

    private final Pace pace = new Pace();

    private static Scenario scenario(String text) {
        return new Scenario(List.of(new Program("Ada", "calm", Scenario.parse(text))), BodyEncoding.PLAIN);
    }

    @Test
    void aStallOfThisMachineBetweenQuickPollsExplainsLatenessButNoWrongAnswer() {
        Poll before = new Poll(0, MILLISECOND, List.of(), null);
        Poll after = new Poll(4 * SECOND - MILLISECOND, 4 * SECOND, List.of(), null);
        long delay = new Observation(List.of(before, after), List.of()).longestGap();

        assertThat(pace.fairStretch(LEAVES, Symptom.NO_GOTO, delay)).isEqualTo(6);
        assertThat(pace.fairStretch(BLINK, Symptom.UNSEEN, delay)).isEqualTo(20);
        assertThat(pace.fairStretch(LEAVES, Symptom.WRONG_CONTINUATION, delay)).isOne();
    }

    @Test
    void aGlimpseBeforeAStallIsNoPass() {
        Program program = scenario("(sleep 1)").programs().get(0);
        Poll glimpse = new Poll(0, MILLISECOND, List.of(new ListedProgram("Ada", "calm")), null);
        Poll gone = new Poll(SECOND, SECOND + MILLISECOND, List.of(), null);

        assertThat(new ListingJudge(program, new Observation(List.of(glimpse, gone), List.of())).judge())
                .map(Failure::symptom)
                .contains(Symptom.UNSEEN);
    }

    @Test
    void isCautiousAboutGotosUntilOneHasCome() {
        pace.recordLateness(BLINK, 0);
        assertThat(pace.fairStretch(BLINK, Symptom.STILL_LISTED, 0)).isOne();
        assertThat(pace.fairStretch(LEAVES, Symptom.NO_GOTO, 0)).isEqualTo(3);

        pace.recordLateness(LEAVES, SECOND);
        assertThat(pace.fairStretch(LEAVES, Symptom.NO_GOTO, 0)).isOne();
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
    void stretchingDoesNotTurnFractionsIntoWholeSeconds() {
        assertThat(scenario("(sleep 0.25)").stretched(4)).isEqualTo(scenario("(sleep 0.25)".repeat(4)));
        assertThat(BLINK.stretched(4).duration()).isEqualTo(4 * BLINK.duration());
    }
}
