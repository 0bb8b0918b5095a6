/** What the SQLite and PostgreSQL stores share. Start at {@link froggy.host.Store}, which both implement. */
@org.jspecify.annotations.NullMarked
package froggy.store;
