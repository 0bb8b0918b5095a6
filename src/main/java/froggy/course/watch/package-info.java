/** Polls a roster's servers from inside a running server, and records their uptime. Start at {@link ClassWatch}. */
@org.jspecify.annotations.NullMarked
package froggy.course.watch;
