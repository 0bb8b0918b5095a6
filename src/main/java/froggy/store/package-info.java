/**
 * Where stays are kept and how their alarms ring. {@link froggy.store.EmbeddedStore} holds the live ones
 * in memory, and writes through to one SQLite file.
 */
@NullMarked
package froggy.store;

import org.jspecify.annotations.NullMarked;
