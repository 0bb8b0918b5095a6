package froggy.server.web.refusals;

import froggy.syntax.Excerpt;

/**
 * The latest of the requests that one address had refused for one reason.
 *
 * @param count how many there were
 * @param hint the usual cause, or empty if none can be seen
 */
public record Refusal(long time, long count, String sender, int status, String reason, String hint, Excerpt excerpt) {}
