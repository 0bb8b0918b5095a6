package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Forms;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Reach;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PausedSenderTest extends CourierFixture {

    private record FakeAttempt(
            Exp.Goto to,
            Hop hop,
            Reach reach,
            long size,
            Program program,
            boolean isRepeat,

            CompletableFuture<Boolean> claim,
            CompletableFuture<HopOutcome> outcome)
            implements HopAttempt {

        @Override
        public void sent() {
            outcome.completeExceptionally(new AssertionError("The body was sent"));
        }

        @Override
        public void complete(HopOutcome result) {
            outcome.complete(result);
        }
    }

    private static FakeAttempt attempt(MockPeer peer, boolean isRepeat) {
        return new FakeAttempt(
                hop(peer.port()),
                new Hop(UUID.randomUUID(), 1, null),
                Reach.LOOPBACK,
                100,
                Forms.program("Ada"),
                isRepeat,
                new CompletableFuture<>(),
                new CompletableFuture<>());
    }

    @Test
    void doesNotSendARepeatOnTheStrengthOfAnOldAnswer() {
        MockPeer peer = closeAfterTest(MockPeer.answering(RawHttp.response(200, FROGGY_HEADER)));
        until(courier.ask(hop(peer.port()), Reach.LOOPBACK)::isDone);
        time.pass(Nanos.SECOND);
        FakeAttempt repeat = attempt(peer, true);

        courier.send(List.of(repeat));

        until(repeat.outcome()::isDone);
        assertThat(repeat.outcome().join())
                .isEqualTo(new HopOutcome.NotSent("it has not just shown itself to be a Froggy"));
        assertThat(peer.posts()).isEmpty();
    }

    @Test
    void sendsNothingOnAClaimThatAnotherNodeMayHaveTakenOverEvenBeforeItsDeadlineFires() {
        MockPeer peer = closeAfterTest(MockPeer.answering(RawHttp.response(200)));
        FakeAttempt attempt = attempt(peer, false);
        courier.send(List.of(attempt));
        until(() -> attempt.claim().getNumberOfDependents() > 0);

        time.pass(HopAttempt.SENDING_TIME.toNanos());
        attempt.claim().complete(true);

        await().until(attempt.outcome()::isDone);
        assertThat(attempt.outcome().join()).isInstanceOf(HopOutcome.NotSent.class);
        assertThat(peer.posts()).isEmpty();
    }
}
