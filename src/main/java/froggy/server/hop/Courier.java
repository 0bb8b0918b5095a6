package froggy.server.hop;

import froggy.lang.Exp.Goto;
import froggy.server.run.stay.Reach;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Talks to other servers. No method blocks. */
public interface Courier {

    enum PeerKind {
        FROGGY,
        FOREIGN,
        /** It has not answered. */
        UNKNOWN
    }

    /** Makes one try at each, and reports each stage to its attempt. Those for one peer may share a request. */
    void send(List<HopAttempt> attempts);

    CompletableFuture<PeerKind> identify(Goto peer, Reach reach);
}
