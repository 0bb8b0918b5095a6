package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Forms;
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

            CompletableFuture<Boolean> claim,
            CompletableFuture<HopOutcome> outcome)
            implements HopAttempt {

        @Override
        public void sent(boolean peer) {
            outcome.completeExceptionally(new AssertionError("The body was sent"));
        }

        @Override
        public void complete(HopOutcome result) {
            outcome.complete(result);
        }
    }

    @Test
    void sendsNothingOnAClaimThatAnotherNodeMayHaveTakenOverEvenBeforeItsDeadlineFires() {
        MockPeer peer = closeAfterTest(MockPeer.answering(RawHttp.response(200)));
        FakeAttempt attempt = new FakeAttempt(
                hop(peer.port()),
                new Hop(UUID.randomUUID(), 1, null),
                Reach.LOOPBACK,
                100,
                Forms.program("Ada"),
                new CompletableFuture<>(),
                new CompletableFuture<>());
        courier.send(List.of(attempt));
        until(() -> attempt.claim().getNumberOfDependents() > 0);

        time.pass(HopAttempt.SENDING_TIME.toNanos());
        attempt.claim().complete(true);

        await().until(attempt.outcome()::isDone);
        assertThat(attempt.outcome().join()).isInstanceOf(HopOutcome.NotSent.class);
        assertThat(peer.posts()).isEmpty();
    }
}
