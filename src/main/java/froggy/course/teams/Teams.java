package froggy.course.teams;

import froggy.course.check.Scoring;
import java.util.Optional;

/** What the servlets of this feature share. {@link TeamsListener} keeps it in an attribute of the servlet context. */
public record Teams(TeamKeys keys, CheckQueue queue, TeamStore store, Scoring scoring, GradeWeights weights) {

    public Optional<PastCheck> latestCheck(Team team) {
        return team.row()
                .server()
                .flatMap(server -> store.checks(server, 1).stream().findFirst());
    }

    public CheckState checkState(Team team) {
        return team.row().server().map(queue::state).orElseGet(CheckState.Idle::new);
    }
}
