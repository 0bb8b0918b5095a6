package froggy.testing;

import froggy.lang.Exp.Goto;
import froggy.server.hop.Courier;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.stay.Reach;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps what it is given, for the test to carry by hand. */
public final class ManualCourier implements Courier {
    public final Queue<HopAttempt> attempts = new ConcurrentLinkedQueue<>();
    public final Queue<CompletableFuture<HopOutcome>> probes = new ConcurrentLinkedQueue<>();

    @Override
    public void send(List<HopAttempt> group) {
        attempts.addAll(group);
    }

    @Override
    public CompletableFuture<HopOutcome> ask(Goto peer, Reach reach) {
        CompletableFuture<HopOutcome> answer = new CompletableFuture<>();
        probes.add(answer);
        return answer;
    }
}
