package froggy.hop;

import froggy.host.Deadlines;
import java.util.concurrent.Executor;

/** What all {@link Trip}s share. Only {@code slowWork} may be kept waiting. */
record Road(Sockets sockets, Lanes lanes, Deadlines deadlines, Executor work, Executor slowWork) {}
