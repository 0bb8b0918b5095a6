/** A {@link Stay} and its parts: the immutable values that the runner and the stores pass to each other. */
@NullMarked
package froggy.host.stay;

import org.jspecify.annotations.NullMarked;
