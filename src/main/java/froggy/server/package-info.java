/** Builds and stops the parts of a running server. Start at {@link FroggyServer}. */
@NullMarked
package froggy.server;

import org.jspecify.annotations.NullMarked;
