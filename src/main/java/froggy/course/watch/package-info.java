/** Polling a roster's servers and recording their uptime. Start at {@link froggy.course.watch.ClassWatch}. */
@org.jspecify.annotations.NullMarked
package froggy.course.watch;
