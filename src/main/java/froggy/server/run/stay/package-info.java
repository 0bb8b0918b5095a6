/** A {@link Stay} and its parts: the immutable values that the runner and the stores pass to each other. */
@org.jspecify.annotations.NullMarked
package froggy.server.run.stay;
