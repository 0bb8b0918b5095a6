package froggy.course.teams;

import froggy.course.grading.CheckSummary;
import java.time.Instant;

/** A check that ended {@code at} this time. Like uptime, it belongs to an address, so partners share it. */
public record PastCheck(long id, Instant at, long seed, CheckSummary summary) {}
