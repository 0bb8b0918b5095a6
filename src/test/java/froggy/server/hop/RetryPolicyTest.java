package froggy.server.hop;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StayState;
import froggy.testing.Outcomes;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryPolicyTest {
    private static final RetryPolicy POLICY = new RetryPolicy(Duration.ofHours(1));
    private static final long GIVE_UP = 3600 * SECOND;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The try          | The peer      | Earlier doubt | What follows
            200                | FOREIGN       | false | hand over
            204                | FROGGY        | false | hand over
            303                | FOREIGN       | false | hand over
            200                | FROGGY        | true  | hand over
            200                | FOREIGN       | true  | unconfirmed
            forbidden          | UNKNOWN       | false | strand
            forbidden          | UNKNOWN       | true  | strand, in doubt
            not sent           | UNKNOWN       | false | wait as Waiting
            not sent           | UNKNOWN       | true  | wait as Waiting, in doubt
            429                | UNKNOWN       | false | wait as Waiting
            503                | FROGGY        | false | wait as Waiting
            503                | FROGGY        | true  | wait as Waiting, in doubt
            400                | UNKNOWN       | false | strand
            400                | FROGGY        | true  | strand, in doubt
            404                | UNKNOWN       | false | strand
            404                | FROGGY        | false | strand
            404                | FORMER_FROGGY | false | wait as Waiting
            408                | UNKNOWN       | false | strand
            408                | FORMER_FROGGY | false | wait as Waiting
            302                | UNKNOWN       | false | strand, in doubt
            500                | UNKNOWN       | false | strand, in doubt
            500 early          | UNKNOWN       | false | strand
            502 early          | FORMER_FROGGY | false | wait as Waiting
            500                | FROGGY        | false | ask as Sent, in doubt
            HUNG_UP            | UNKNOWN       | false | ask as Sent, in doubt
            TIMED_OUT          | FORMER_FROGGY | false | ask as Sent, in doubt
            RESET              | FOREIGN       | false | unconfirmed
            TIMED_OUT          | FOREIGN       | false | unconfirmed
            NOT_HTTP           | UNKNOWN       | false | ask as Sent, in doubt
            batch 404          | UNKNOWN       | false | send
            batch 404          | UNKNOWN       | true  | ask as Waiting, in doubt
            batch 503          | UNKNOWN       | false | send
            batch 0 early      | UNKNOWN       | false | send
            batch 0            | UNKNOWN       | false | wait as Waiting, in doubt
            batch 200          | FOREIGN       | false | wait as Waiting, in doubt
            batch 502          | UNKNOWN       | false | wait as Waiting, in doubt
            """)
    void afterATry(String outcome, PeerKind peer, boolean doubt, String expected) {
        assertThat(describe(POLICY.afterTry(outcome(outcome, peer), new RetryState(0, 0, "", doubt), 0)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Asked as | The reply | The peer      | What follows
            Sent       | 200       | FROGGY        | wait as Waiting, in doubt
            Sent       | 503       | FROGGY        | wait as Waiting, in doubt
            Sent       | 200       | FOREIGN       | unconfirmed
            Sent       | 302       | FOREIGN       | unconfirmed
            Sent       | 501       | UNKNOWN       | unconfirmed
            Sent       | NOT_HTTP  | UNKNOWN       | unconfirmed
            Sent       | 404       | FORMER_FROGGY | wait as Sent, in doubt
            Sent       | 502       | UNKNOWN       | wait as Sent, in doubt
            Sent       | TIMED_OUT | UNKNOWN       | wait as Sent, in doubt
            Sent       | not sent  | UNKNOWN       | wait as Sent, in doubt
            Sent       | forbidden | UNKNOWN       | strand, in doubt
            Waiting    | 200       | FROGGY        | send, in doubt
            Waiting    | 302       | FOREIGN       | unconfirmed
            Waiting    | NOT_HTTP  | UNKNOWN       | unconfirmed
            Waiting    | 404       | UNKNOWN       | wait as Waiting, in doubt
            Waiting    | 503       | FORMER_FROGGY | wait as Waiting, in doubt
            Waiting    | not sent  | UNKNOWN       | wait as Waiting, in doubt
            """)
    void afterAQuestion(String state, String outcome, PeerKind peer, String expected) {
        assertThat(describe(POLICY.afterQuestion(outcome(outcome, peer), state(state, 1, true), 0)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Found as | Failures | Doubt | What follows
            Waiting    | 0        | false | send
            Waiting    | 3        | false | send
            Sending    | 0        | false | ask as Waiting, in doubt
            Waiting    | 0        | true  | ask as Waiting, in doubt
            Waiting    | 3        | true  | ask as Waiting, in doubt
            Sent       | 0        | true  | ask as Sent, in doubt
            Sent       | 0        | false | ask as Sent, in doubt
            Sent       | 2        | true  | ask as Sent, in doubt
            """)
    void whenDue(String state, int failures, boolean doubt, String expected) {
        assertThat(describe(POLICY.whenDue(state(state, failures, doubt), 0))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Earlier failures | Retry-After | From ms | To ms
            0                  | 0           | 250     | 500
            1                  | 0           | 500     | 1000
            5                  | 0           | 8000    | 16000
            6                  | 0           | 15000   | 30000
            1000000            | 0           | 15000   | 30000
            0                  | 100         | 100000  | 100250
            """)
    void waitsEverLonger(int failures, int retryAfter, long from, long to) {
        Decision.Wait wait = (Decision.Wait) POLICY.afterTry(
                Outcomes.busy(Duration.ofSeconds(retryAfter)), new RetryState(0, failures, "", false), 0);
        assertThat(List.of(wait.earliest(), wait.latest())).containsExactly(from * MILLISECOND, to * MILLISECOND);
    }

    @Test
    void waitsAfterAStopThatLeftARetriedProgramSent() {
        Decision.Ask ask = (Decision.Ask) POLICY.whenDue(state("Sent", 0, true), 0);
        assertThat(describe(POLICY.afterQuestion(Outcomes.FROGGY_OK, ask.state(), 0)))
                .isEqualTo("wait as Waiting, in doubt");
    }

    @Test
    void makesALastTryWhenItIsTimeToGiveUpAndThenStrands() {
        RetryState retries = new RetryState(0, 50, "", false);
        StayState.Waiting failed = new StayState.Waiting(retries.failed("down"));
        assertThat(POLICY.afterTry(Outcomes.DOWN, retries, GIVE_UP - 1))
                .isEqualTo(new Decision.Wait(failed, GIVE_UP, GIVE_UP));
        assertThat(POLICY.afterTry(Outcomes.DOWN, retries, GIVE_UP)).isEqualTo(new Decision.Strand(failed.retries()));
        assertThat(POLICY.afterTry(Outcomes.busy(Duration.ofHours(2)), retries, 0))
                .isInstanceOf(Decision.Strand.class);
    }

    private static HopOutcome outcome(String text, PeerKind peer) {
        boolean fullySent = !text.endsWith("early");
        String[] words = text.split(" ");
        return switch (words[0]) {
            case "forbidden" -> Outcomes.FORBIDDEN;
            case "not" -> Outcomes.DOWN;
            case "batch" -> new HopOutcome.BatchFailed(Integer.parseInt(words[1]), fullySent);
            case "HUNG_UP", "TIMED_OUT", "NOT_HTTP", "RESET" ->
                new HopOutcome.Unanswered(HopOutcome.Cause.valueOf(text), peer);
            default -> new HopOutcome.Answered(Integer.parseInt(words[0]), peer, fullySent, Duration.ZERO, "");
        };
    }

    private static StayState.Departing state(String name, int failures, boolean doubt) {
        RetryState retries = new RetryState(0, failures, "", doubt);
        return switch (name) {
            case "Waiting" -> new StayState.Waiting(retries);
            case "Sending" -> new StayState.Sending(retries);
            default -> new StayState.Sent(retries);
        };
    }

    private static String describe(Decision decision) {
        if (decision instanceof Decision.Send send) {
            return "send" + doubt(send.retries());
        }
        if (decision instanceof Decision.Ask ask) {
            return "ask as " + ask.state().getClass().getSimpleName()
                    + doubt(ask.state().retries());
        }
        if (decision instanceof Decision.Wait wait) {
            return "wait as " + wait.state().getClass().getSimpleName()
                    + doubt(wait.state().retries());
        }
        if (decision instanceof Decision.Strand strand) {
            return "strand" + doubt(strand.retries());
        }
        return decision instanceof Decision.HandOver ? "hand over" : "unconfirmed";
    }

    private static String doubt(RetryState retries) {
        return retries.mayHaveArrived() ? ", in doubt" : "";
    }
}
