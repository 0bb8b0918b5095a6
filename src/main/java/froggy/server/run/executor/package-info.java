/** The Jakarta Concurrency managed executor, and the helpers for work that runs on it. */
@org.jspecify.annotations.NullMarked
package froggy.server.run.executor;
