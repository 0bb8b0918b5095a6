/**
 * The store that several nodes share: PostgreSQL keeps the stays, and db-scheduler rings their alarms.
 * Start at {@link froggy.store.cluster.PostgresStore}. Every write of a running node is one statement, so
 * a node that is paused holds no lock.
 */
@NullMarked
package froggy.store.cluster;

import org.jspecify.annotations.NullMarked;
