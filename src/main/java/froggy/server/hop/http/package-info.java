/**
 * The HTTP of a hop. {@link HttpCourier} is the entry point, and the comment on {@code PeerCall} follows one call from
 * beginning to end.
 *
 * <p>It uses HttpCore's I/O reactor but no ready-made client, because the retry policy must know whether the last byte
 * of a request has gone. HttpCore's own client reports a body as written while its end is still in a buffer, and drops
 * the rest of a body once a peer answers 303 or closes its side. The JDK's client cannot say how much it sent, or
 * connect to the address that the policy has checked.
 */
@org.jspecify.annotations.NullMarked
package froggy.server.hop.http;
