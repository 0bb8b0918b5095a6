/** Builds and stops the parts of a running server. Start at {@link FroggyServer}. */
@org.jspecify.annotations.NullMarked
package froggy.server;
