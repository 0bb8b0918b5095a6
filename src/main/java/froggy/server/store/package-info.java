/** What a {@link Store} must do, and the columns that all stores share. */
@org.jspecify.annotations.NullMarked
package froggy.server.store;
