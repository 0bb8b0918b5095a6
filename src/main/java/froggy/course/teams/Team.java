package froggy.course.teams;

import froggy.course.roster.Roster;

/** A row of the roster, with the secret that opens its page. */
public record Team(String key, Roster.Row row) {
    /** Relative to the application's root. */
    public String pagePath() {
        return "team.html?key=" + key;
    }
}
