package froggy.server.web.refusals;

import froggy.syntax.Excerpt;

/**
 * The latest of the requests that one address had refused for one reason and cause.
 *
 * @param count how many there were
 * @param cause the part of the hint that they all share
 * @param hint the usual cause, or empty if none can be seen
 */
public record Refusal(
        long time, long count, String sender, int status, String reason, String cause, String hint, Excerpt excerpt) {}
