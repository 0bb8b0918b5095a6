/** Where stays are kept. This package has what the SQLite and the PostgreSQL store share. */
@NullMarked
package froggy.store;

import org.jspecify.annotations.NullMarked;
