/** The default store: live stays in memory, and all stays in one file. Start at {@link SqliteStore}. */
@NullMarked
package froggy.store.sqlite;

import org.jspecify.annotations.NullMarked;
