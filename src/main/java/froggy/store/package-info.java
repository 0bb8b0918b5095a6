/** What the SQLite and PostgreSQL stores share. Start at {@link froggy.host.Store}, which both implement. */
@NullMarked
package froggy.store;

import org.jspecify.annotations.NullMarked;
