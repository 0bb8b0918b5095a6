package froggy.host;

import froggy.host.stay.Reach;
import froggy.lang.Exp.Goto;
import java.util.concurrent.CompletableFuture;

/** Talks to other servers. No method blocks. */
public interface Courier {

    enum PeerKind {
        FROGGY,
        FOREIGN,
        /** It has not answered. */
        UNKNOWN
    }

    /** Makes one try, and reports each stage to the attempt. */
    void send(HopAttempt attempt);

    CompletableFuture<PeerKind> identify(Goto peer, Reach reach);
}
