package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class CutOffDetectorTest {
    private final CutOffDetector detector = new CutOffDetector();

    private void answer(String host, int second) {
        detector.noteAnswer(host, Instant.ofEpochSecond(second));
    }

    @Test
    void threeMachinesThatFallSilentTogetherAreACutUntilOneAnswers() {
        answer("a", 1);
        answer("b", 5);
        answer("c", 9);

        assertThat(detector.noteSilence()).contains(Instant.ofEpochSecond(9));
        assertThat(detector.isCutOff()).isTrue();

        answer("b", 100);
        assertThat(detector.isCutOff()).isFalse();
    }

    @Test
    void machinesThatStopOneByOneAreDown() {
        answer("a", 1);
        answer("b", 60);
        answer("c", 65);
        answer("c", 66);

        assertThat(detector.noteSilence()).isEmpty();
        assertThat(detector.isCutOff()).isFalse();
    }
}
