package froggy.hop;

import froggy.host.HeapBudget;
import froggy.time.Deadlines;
import java.util.concurrent.Executor;

/** What all {@link PeerCall}s share. */
record CallContext(
        ConnectionPool connector, PeerDispatcher dispatcher, Deadlines deadlines, Executor work, HeapBudget heap) {}
