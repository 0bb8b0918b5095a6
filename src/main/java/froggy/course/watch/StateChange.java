package froggy.course.watch;

import java.time.Instant;

/** One row of the record. The state lasts until the next change for the same server, which is named by its URL. */
record StateChange(Instant time, ServerState state, String server) {}
