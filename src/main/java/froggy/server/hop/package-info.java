/**
 * Where a goto may lead, and what follows each try at it. Start at {@link RetryPolicy}. The package {@code http} does
 * the sending.
 */
@org.jspecify.annotations.NullMarked
package froggy.server.hop;
