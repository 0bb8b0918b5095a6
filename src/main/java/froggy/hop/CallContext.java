package froggy.hop;

import froggy.time.Deadlines;
import java.util.concurrent.Executor;

/** What all {@link PeerCall}s share. Only {@code slowWork} may be kept waiting. */
record CallContext(
        PeerConnector connector, PeerDispatcher dispatcher, Deadlines deadlines, Executor work, Executor slowWork) {}
