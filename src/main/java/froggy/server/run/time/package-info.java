/** The clock and alarms. An instant is a long, and a length of time is a Duration. */
@org.jspecify.annotations.NullMarked
package froggy.server.run.time;
