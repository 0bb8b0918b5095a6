/** The settings, their sources and their checks. Start at {@link Setting}. */
@org.jspecify.annotations.NullMarked
package froggy.server.config;
