/** Reads the CSV file that lists a class's servers, and writes CSV that is safe to open. Start at {@link Roster}. */
@org.jspecify.annotations.NullMarked
package froggy.course.roster;
