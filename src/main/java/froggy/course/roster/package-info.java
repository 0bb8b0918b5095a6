/** A whole class of servers. Start at {@link froggy.course.roster.Roster}. */
@org.jspecify.annotations.NullMarked
package froggy.course.roster;
