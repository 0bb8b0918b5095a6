/**
 * An HTTP client for any server of the protocol. Start at {@link froggy.client.FroggyClient}. Each request has
 * its own connection and a timeout. The message of every {@code IOException} is fit to show to the user.
 */
@org.jspecify.annotations.NullMarked
package froggy.client;
