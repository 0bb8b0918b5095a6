/** The clock, the scheduler and alarms. An instant is a long, and a length of time is a Duration. */
@NullMarked
package froggy.time;

import org.jspecify.annotations.NullMarked;
