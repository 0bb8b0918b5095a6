/** Sending a program to a peer, and which addresses it may go to. Start at {@link froggy.hop.HttpCourier}. */
@NullMarked
package froggy.hop;

import org.jspecify.annotations.NullMarked;
