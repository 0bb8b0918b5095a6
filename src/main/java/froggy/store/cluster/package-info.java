/**
 * The store that several nodes share: PostgreSQL keeps the stays, and db-scheduler rings their alarms.
 * Start at {@link froggy.store.cluster.PostgresStore}. Every statement goes through
 * {@code DatabaseSession}, which gives it the settings in {@code DatabaseSetup}.
 */
@NullMarked
package froggy.store.cluster;

import org.jspecify.annotations.NullMarked;
