/**
 * Sending a program to a peer, and which addresses it may go to. {@link froggy.server.hop.http.HttpCourier} is the entry point.
 * Start with the comment on {@code PeerCall}, which follows one call from beginning to end.
 */
@org.jspecify.annotations.NullMarked
package froggy.server.hop.http;
