/** The clock, the scheduler and alarms. An instant is a long, and a length of time is a Duration. */
@org.jspecify.annotations.NullMarked
package froggy.time;
