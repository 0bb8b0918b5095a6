package froggy.course.teams.web;

import froggy.course.grading.Grade;
import froggy.course.teams.CheckState;
import froggy.course.teams.PastCheck;
import froggy.course.teams.Team;
import java.util.List;
import java.util.Optional;

/**
 * What team.html shows about a team's checks.
 *
 * @param checks newest first
 * @param shown the one whose probes are on the page
 */
public record TeamPage(
        Team team, CheckState state, List<PastCheck> checks, Optional<PastCheck> shown, CheckView probes) {

    /** The frog's face, as sprites.jte names it. */
    public String face() {
        if (state.isBusy()) {
            return "ooh";
        }
        return checks.stream()
                .findFirst()
                .map(check -> face(check.summary().grade()))
                .orElse("smile");
    }

    private static String face(Grade grade) {
        return switch (grade) {
            case PASSED -> "grin";
            case FAILED, INCONCLUSIVE -> "wary";
            case UNREACHABLE -> "sad";
        };
    }

    public boolean showsEarlierCheck() {
        return !shown.equals(checks.stream().findFirst());
    }
}
