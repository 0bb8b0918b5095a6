/**
 * Remembers what run.html refused or warned of, since most senders never read its response. Start at {@link
 * RefusalLog}.
 */
@org.jspecify.annotations.NullMarked
package froggy.server.web.refusals;
