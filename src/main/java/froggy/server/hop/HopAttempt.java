package froggy.server.hop;

import froggy.lang.Exp.Goto;
import froggy.lang.Program;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Reach;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** One try at a hop, as a {@link Courier} sees it. It calls claim, sent and complete, in that order. */
public interface HopAttempt {
    /** No byte may go later than this after {@link #claim} is called: soon after, another node may take over. */
    Duration SENDING_TIME = Duration.ofSeconds(15);

    Goto to();

    Reach reach();

    Hop hop();

    /** The bytes of the body. */
    long size();

    Program program();

    /** Whether an earlier try may have arrived. Only a peer that has just answered as a Froggy may be sent this one. */
    boolean isRepeat();

    /**
     * Call before the first byte, and wait: it completes once the disk says that the program may have been sent.
     * False means that the program was cancelled or is held, and must not be sent.
     */
    CompletableFuture<Boolean> claim();

    /** The whole body has gone. It is called again if the peer refused the Host header and got a second request. */
    void sent();

    /** A try that fails early skips {@link #claim} or {@link #sent}. */
    void complete(HopOutcome outcome);
}
