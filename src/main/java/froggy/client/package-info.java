/**
 * An HTTP client for any server of the protocol. Start at {@link froggy.client.FroggyClient}. Each request has
 * its own connection and a timeout. The message of every {@code IOException} is fit to show to the user.
 *
 * <p>It is built on HttpCore and plain sockets, because the JDK's client joins connecting, sending and receiving into
 * one call. The protocol lets run.html take a program and never answer, so a command must know that the whole request
 * was sent without waiting for a response. The checker must also choose how a body is cut into packets, and show the
 * bytes that were exchanged.
 */
@org.jspecify.annotations.NullMarked
package froggy.client;
