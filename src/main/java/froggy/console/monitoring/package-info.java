/** The routes {@code health} and {@code metrics}. */
@org.jspecify.annotations.NullMarked
package froggy.console.monitoring;
