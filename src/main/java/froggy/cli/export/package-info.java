/** Saves a server's pages as files that open from disk. Start at {@link Export}. */
@NullMarked
package froggy.cli.export;

import org.jspecify.annotations.NullMarked;
