package froggy.store;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.host.Admission;
import froggy.host.Arrival;
import froggy.host.Census;
import froggy.host.Courier.Kind;
import froggy.host.Outcome;
import froggy.host.Parcel;
import froggy.host.Shelf;
import froggy.host.State;
import froggy.host.State.Ending;
import froggy.host.Stay;
import froggy.host.Traffic;
import froggy.host.Verdict;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.testing.Arrivals;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every store must do for programs that reach a goto. */
abstract class HopsContract extends StoreRig {
    private static final Program TRAVELLER = program("Ada", mood("off"), hop(8055), sleep(1));
    private static final Outcome DOWN = new Outcome.NotTaken("down", 0);
    private static final Outcome SILENCE = new Outcome.Unanswered("silence");

    @BeforeEach
    final void begin() {
        start();
    }

    @Test
    void listsAProgramUntilItsWholeBodyHasGone() {
        long id = run(TRAVELLER);
        Parcel parcel = nextParcel();
        assertThat(parcel.program()).isEqualTo(new Program("Ada", "off", new Kont.SeqK(List.of(sleep(1)), Kont.DONE)));
        assertThat(parcel.hop().from()).isEqualTo("http://localhost:8054/" + Stay.page(id));
        assertThat(get(parcel.claim())).isTrue();
        assertThat(moods()).containsExactly("Ada: off");

        parcel.sent(true);
        until(() -> moods().isEmpty());
        parcel.settle(new Outcome.Accepted("http://localhost:8055/there"));

        assertThat(untilState(id, State.Ended.class))
                .isEqualTo(new State.Ended(host.now(), Ending.HANDED_OVER, "http://localhost:8055/there"));
        time.pass(2 * SECOND);
        until(() -> host.peers().size() == 2);
        assertThat(host.peers())
                .containsExactlyInAnyOrder(
                        new Traffic.Peer("localhost", 1, 0, ""), new Traffic.Peer("localhost:8055", 0, 1, ""));
    }

    @Test
    void sendsAtOnceAGotoThatFellDueWhileItWasDown() throws Exception {
        run(program("Ada", sleep(10), hop(8055)));
        restart(60 * SECOND);

        assertThat(nextParcel().program()).isEqualTo(new Program("Ada", "new", Kont.DONE));
    }

    @Test
    void triesAgainWithinASecondThenWhenAskedAndStrandsWhenTimeIsUp() throws Exception {
        long id = run(TRAVELLER);
        nextParcel().settle(DOWN);
        untilFailures(id, 1);
        assertThat(waitOf(id)).isBetween(SECOND / 4, SECOND / 2);
        assertThat(moods()).containsExactly("Ada: off");

        time.pass(SECOND);
        nextParcel().settle(new Outcome.NotTaken("busy", 100 * SECOND));
        untilFailures(id, 2);
        assertThat(waitOf(id)).isBetween(100 * SECOND, 101 * SECOND);

        restart(GIVE_UP);
        nextParcel().settle(DOWN);
        assertThat(untilState(id, State.Stranded.class).tries().reason()).isEqualTo("down");
        assertThat(moods()).isEmpty();
        assertThat(host.census()).isEqualTo(new Census(0, 0, 1, 0));
    }

    @Test
    void keepsAStrandedProgramUntilItIsRetriedAsTheSameHopOrDiscarded() throws Exception {
        history = 0;
        long retried = run(TRAVELLER);
        Parcel first = nextParcel();
        first.settle(new Outcome.Refused("no", false));
        long discarded = run(TRAVELLER);
        nextParcel().settle(new Outcome.Refused("no", false));
        until(() -> host.census().stranded() == 2);
        restart(10 * GIVE_UP);

        assertThat(get(host.cancel(retried))).isInstanceOf(Verdict.TooLate.class);
        assertThat(get(host.retry(retried))).isInstanceOf(Verdict.Done.class);
        assertThat(nextParcel().hop()).isEqualTo(first.hop());
        assertThat(get(host.discard(retried))).isInstanceOf(Verdict.TooLate.class);
        assertThat(get(host.discard(discarded))).isInstanceOf(Verdict.Done.class);
        assertThat(names(Shelf.STRANDED)).isEmpty();
    }

    @Test
    void sendsAgainAfterSilenceOnlyOnceThePeerSaysThatItIsOurs() {
        long id = run(TRAVELLER);
        Parcel first = sendNext(false);
        first.settle(SILENCE);
        answerInquiry(Kind.UNKNOWN);
        until(() -> state(id) instanceof State.Sent sent && sent.tries().failures() == 2);
        time.pass(SECOND);
        assertThat(courier.parcels).isEmpty();
        assertThat(moods()).isEmpty();

        answerInquiry(Kind.OURS);
        untilState(id, State.Waiting.class);
        time.pass(SECOND);

        Parcel again = nextParcel();
        assertThat(again.hop()).isEqualTo(first.hop());
        assertThat(again.isRepeat()).isTrue();
    }

    @Test
    void neverSendsAgainToAForeignPeerEvenAfterARestartAndKeepsTheContinuation() throws Exception {
        history = 1;
        long id = run(TRAVELLER);
        sendNext(false);
        untilState(id, State.Sent.class);
        restart(25 * SECOND);

        answerInquiry(Kind.FOREIGN);
        assertThat(untilState(id, State.Ended.class).how()).isEqualTo(Ending.UNCONFIRMED);
        untilState(run(program("later")), State.Ended.class);
        run(program("last"));
        until(() -> names(Shelf.HISTORY).contains("last"));
        time.pass(2 * SECOND);

        until(() -> names(Shelf.HISTORY).equals(List.of("last", "Ada")));
        assertThat(host.find(id).orElseThrow().program().unpack()).isEqualTo(TRAVELLER);
        assertThat(courier.parcels).isEmpty();
    }

    @Test
    void sendsAgainWhatItWasInTheMiddleOfSendingWhenItStopped() throws Exception {
        run(TRAVELLER);
        Parcel first = nextParcel();
        get(first.claim());
        restart(25 * SECOND);

        assertThat(nextParcel().hop()).isEqualTo(first.hop());
    }

    @Test
    void letsACancelOrAHopWinButNeverBoth() {
        long cancelled = run(TRAVELLER);
        Parcel queued = nextParcel();
        assertThat(get(host.cancel(cancelled))).isInstanceOf(Verdict.Done.class);
        assertThat(get(queued.claim())).isFalse();

        long sent = run(TRAVELLER);
        Parcel claimed = nextParcel();
        assertThat(get(claimed.claim())).isTrue();
        assertThat(get(host.cancel(sent))).isInstanceOf(Verdict.TooLate.class);

        queued.settle(DOWN);
        claimed.settle(DOWN);
        untilFailures(sent, 1);
        assertThat(state(cancelled)).isEqualTo(new State.Ended(host.now(), Ending.CANCELLED, ""));
    }

    @Test
    void admitsThatACancelledProgramMayHaveArrived() {
        long id = run(TRAVELLER);
        sendNext(true).settle(SILENCE);
        answerInquiry(Kind.OURS);
        untilState(id, State.Waiting.class);

        get(host.cancel(id));

        assertThat(((State.Ended) state(id)).note()).isEqualTo("an earlier try may have arrived");
    }

    @Test
    void letsAProgramHopToItsOwnServerWhenThatIsFull() throws Exception {
        maxPrograms = 1;
        restart(0);
        run(TRAVELLER);
        Parcel parcel = sendNext(true);

        assertThat(admit(Arrivals.plain(TRAVELLER))).isInstanceOf(Admission.Full.class);
        assertThat(admit(new Arrival(parcel.program(), Arrivals.LOCAL, parcel.hop(), null)))
                .isInstanceOf(Admission.Started.class);
    }

    private long waitOf(long id) {
        return host.find(id).orElseThrow().due() - host.now();
    }

    private void answerInquiry(Kind kind) {
        until(() -> !courier.inquiries.isEmpty());
        courier.inquiries.remove().complete(kind);
    }
}
