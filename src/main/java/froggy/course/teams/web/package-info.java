/** A team's private page, and the administrator's list of teams, links and gradebook. */
@org.jspecify.annotations.NullMarked
package froggy.course.teams.web;
