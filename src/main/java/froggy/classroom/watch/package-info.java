/** Polling a roster's servers and recording their uptime. Start at {@link froggy.classroom.watch.ClassWatch}. */
@org.jspecify.annotations.NullMarked
package froggy.classroom.watch;
