package froggy.cluster;

import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;

/** What the parts of one node's store share. The scheduler has the writer threads. */
record NodeContext(Database database, DatabaseHealth health, Clock clock, Scheduler scheduler) {}
