package froggy.server.status;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Program;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.testing.Stays;
import org.junit.jupiter.api.Test;

class StayCardTest {
    private static final Program ADA = program("Ada", sleep(15), sleep(5), mood("off"), hop(8055), sleep(1));
    private static final RetryState FIRST = new RetryState(0, 0, "", false);
    private static final RetryState FAILED = new RetryState(0, 2, "it was busy", false);

    @Test
    void saysHowLongItSleepsAndWhatComesThen() {
        assertThat(words(Stays.running(ADA), 3)).isEqualTo("sleeping, 12 s left | hops to 127.0.0.1:8055 in 17 s");
        assertThat(words(Stays.running(program("Bo", sleep(90))), 0))
                .isEqualTo("sleeping, 1 min 30 s left | ends in 1 min 30 s");
        assertThat(words(Stays.running(program("Rip", sleep("1e30"))), 9))
                .isEqualTo("sleeping for ever | stays here for good");
    }

    @Test
    void followsTheClockWhenTheAlarmIsLate() {
        assertThat(words(Stays.running(ADA), 20)).isEqualTo("leaving for 127.0.0.1:8055 | ");
        assertThat(words(Stays.running(program("Bo", sleep(1))), 2)).isEqualTo("finished just now | ");
    }

    @Test
    void saysHowAGotoIsGoing() {
        assertThat(words(new StayState.Waiting(FIRST))).isEqualTo("leaving for 127.0.0.1:8055 | ");
        assertThat(words(new StayState.Waiting(FAILED))).isEqualTo("waiting for 127.0.0.1:8055, try 3 | it was busy");
        assertThat(words(Stays.stay(ADA, new StayState.Waiting(FAILED), 34 * SECOND), 30))
                .endsWith("it was busy; next try in 4 s");
        assertThat(words(new StayState.Sending(FIRST))).isEqualTo("on its way to 127.0.0.1:8055 | ");
        assertThat(words(new StayState.Sent(FIRST)))
                .isEqualTo("sent to 127.0.0.1:8055, no answer yet | a try may have arrived");
        assertThat(words(new StayState.Stranded(new RetryState(0, 1, "it hung up", true))))
                .isEqualTo("stranded on its way to 127.0.0.1:8055 | it hung up; a try may have arrived");
    }

    @Test
    void saysHowItEnded() {
        assertThat(words(new StayState.Ended(
                        21 * SECOND, Ending.HANDED_OVER, "http://localhost:8055/program.html?id=1")))
                .isEqualTo("hopped to 127.0.0.1:8055, 9 s ago | ");
        assertThat(words(new StayState.Ended(21 * SECOND, Ending.UNCONFIRMED, "it hung up")))
                .isEqualTo("sent to 127.0.0.1:8055, 9 s ago, never confirmed | it hung up; a try may have arrived");
        assertThat(words(new StayState.Ended(SECOND, Ending.CANCELLED, ""))).isEqualTo("cancelled 29 s ago | ");
    }

    private static String words(StayState state) {
        return words(Stays.stay(ADA, state, NEVER), 30);
    }

    private static String words(Stay stay, long seconds) {
        StayCard card = new StayCard(StaySnapshot.of(stay, seconds * SECOND));
        return card.activity() + " | " + card.outlook();
    }
}
