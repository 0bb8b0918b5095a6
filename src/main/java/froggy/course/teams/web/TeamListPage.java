package froggy.course.teams.web;

import froggy.course.grading.Grade;
import froggy.course.roster.Roster;
import froggy.course.teams.CheckState;
import froggy.course.teams.GradeWeights;
import froggy.course.teams.PastCheck;
import froggy.course.teams.Team;
import froggy.course.teams.TeamKeys;
import froggy.course.teams.Teams;
import java.util.List;
import java.util.Optional;

/** What teams.html shows. */
public record TeamListPage(
        Roster.Columns columns, List<Line> lines, PrivateLinks links, GradeWeights weights, List<String> notices) {

    public record Line(Team team, CheckState state, Optional<PastCheck> latest) {}

    static TeamListPage of(Teams teams, PrivateLinks links, List<String> notices) {
        TeamKeys.Listing listing = teams.keys().all();
        List<Line> lines = listing.teams().stream()
                .map(team -> new Line(team, teams.checkState(team), teams.latestCheck(team)))
                .toList();
        return new TeamListPage(listing.roster().columns(), lines, links, teams.weights(), notices);
    }

    public long count(Grade grade) {
        return lines.stream()
                .flatMap(line -> line.latest().stream())
                .filter(check -> check.summary().grade() == grade)
                .count();
    }

    public long busy() {
        return lines.stream().filter(line -> line.state().isBusy()).count();
    }
}
