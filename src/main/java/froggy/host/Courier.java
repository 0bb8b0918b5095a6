package froggy.host;

import froggy.lang.Exp.Goto;
import java.util.concurrent.CompletableFuture;

/** Talks to other servers. No method waits for one. */
public interface Courier {

    /** What a peer turned out to be. */
    enum Kind {
        OURS,
        FOREIGN,
        /** It did not answer. */
        UNKNOWN
    }

    /** Makes one try, and tells the parcel how it goes. */
    void send(Parcel parcel);

    CompletableFuture<Kind> identify(Goto peer, Reach reach);
}
