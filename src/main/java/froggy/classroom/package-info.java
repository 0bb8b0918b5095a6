/** A whole class of servers. Start at {@link froggy.classroom.Roster}. */
@org.jspecify.annotations.NullMarked
package froggy.classroom;
