/** Saves a server's pages as files that open from disk: fetch them all, name them, relink them, write them. */
@NullMarked
package froggy.cli.export;

import org.jspecify.annotations.NullMarked;
