/** Sending a program to a peer: where it may go, and what follows each try. The HTTP is in {@code http}. */
@org.jspecify.annotations.NullMarked
package froggy.server.hop;
