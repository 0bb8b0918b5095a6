package froggy.server.hop;

import froggy.lang.Exp.Goto;
import froggy.server.run.stay.Reach;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Talks to other servers, and reports what happened. It never retries. No method blocks. */
public interface Courier {
    /** Makes one try at each, and reports each stage to its attempt. Those for one peer may share a request. */
    void send(List<HopAttempt> attempts);

    /** Asks for the peer's json-status.html, whose headers show whether it is a Froggy. */
    CompletableFuture<HopOutcome> ask(Goto peer, Reach reach);
}
