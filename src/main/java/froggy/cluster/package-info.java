/**
 * The store that several nodes share: PostgreSQL keeps the stays, and db-scheduler fires their alarms.
 * Start at {@link froggy.cluster.PostgresStore}. Every statement goes through
 * {@code DatabaseSession}, which gives it the settings in {@code DatabaseSetup}.
 */
@org.jspecify.annotations.NullMarked
package froggy.cluster;
