/**
 * Talks to any Froggy server, however odd: one connection a request, always with a deadline. The message
 * of every {@code IOException} from here is fit to show to the user.
 */
@NullMarked
package froggy.client;

import org.jspecify.annotations.NullMarked;
