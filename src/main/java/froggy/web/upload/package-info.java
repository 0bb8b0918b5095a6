/** Reads request bodies, and refuses those that are too large, too slow or too many. Start at {@link Upload}. */
@NullMarked
package froggy.web.upload;

import org.jspecify.annotations.NullMarked;
