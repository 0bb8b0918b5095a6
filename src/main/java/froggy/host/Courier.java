package froggy.host;

import froggy.host.stay.Reach;
import froggy.lang.Exp.Goto;
import java.util.concurrent.CompletableFuture;

/** Talks to other servers. No method waits for one. */
public interface Courier {

    /** What a peer turned out to be. */
    enum PeerKind {
        FROGGY,
        FOREIGN,
        /** It did not answer. */
        UNKNOWN
    }

    /** Makes one try, and tells the parcel how it goes. */
    void send(HopAttempt attempt);

    CompletableFuture<PeerKind> identify(Goto peer, Reach reach);
}
