package froggy.hop;

import static froggy.lang.Forms.hop;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.host.Hop;
import froggy.host.Outcome;
import froggy.host.Parcel;
import froggy.host.Reach;
import froggy.lang.Exp;
import froggy.lang.Forms;
import froggy.lang.Program;
import froggy.testing.MockPeer;
import froggy.testing.Wire;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PauseTest extends CourierRig {

    private record Held(
            Exp.Goto to,
            Hop hop,
            Reach reach,
            long size,
            Program program,
            boolean isRepeat,
            CompletableFuture<Boolean> claim,
            CompletableFuture<Outcome> outcome)
            implements Parcel {

        @Override
        public void sent(boolean toOurs) {
            outcome.completeExceptionally(new AssertionError("The body was sent"));
        }

        @Override
        public void settle(Outcome result) {
            outcome.complete(result);
        }
    }

    @Test
    void sendsNothingOnAClaimThatAnotherNodeMayHaveTakenOverEvenBeforeItsDeadlineRings() {
        MockPeer peer = own(MockPeer.answering(Wire.response(200)));
        Held parcel = new Held(
                hop(peer.port()),
                new Hop(UUID.randomUUID(), 1, null),
                Reach.LOOPBACK,
                100,
                Forms.program("Ada"),
                false,
                new CompletableFuture<>(),
                new CompletableFuture<>());
        courier.send(parcel);
        until(() -> parcel.claim().getNumberOfDependents() > 0);

        time.pass(Parcel.SENDING_TIME);
        parcel.claim().complete(true);

        await().until(parcel.outcome()::isDone);
        assertThat(parcel.outcome().join()).isInstanceOf(Outcome.NotTaken.class);
        assertThat(peer.posts()).isEmpty();
    }
}
