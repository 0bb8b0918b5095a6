package froggy.store.postgres;

import froggy.time.Clock;
import froggy.time.Scheduler;

/** What the parts of one node's store share. The scheduler has the writer threads. */
record NodeContext(Database database, DatabaseHealth health, Clock clock, Scheduler scheduler) {}
