/**
 * What the instructor's server keeps for each row of the roster: a private key, the checks that the team asked for, and
 * its line of the gradebook. Start at {@link froggy.course.teams.TeamsListener}.
 */
@org.jspecify.annotations.NullMarked
package froggy.course.teams;
