/** The default store: live stays in memory, and all stays in one file. Start at {@link SqliteStore}. */
@org.jspecify.annotations.NullMarked
package froggy.server.store.sqlite;
