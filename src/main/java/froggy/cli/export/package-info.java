/** Saves a server's pages as files that open from disk. Start at {@link Export}. */
@org.jspecify.annotations.NullMarked
package froggy.cli.export;
