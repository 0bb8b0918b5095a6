package froggy.course.teams.web;

import froggy.client.ServerUrl;
import froggy.course.teams.CheckState;
import froggy.course.teams.PastCheck;
import froggy.course.teams.Team;
import froggy.course.teams.TeamStore;
import froggy.course.teams.Teams;
import froggy.course.teams.TeamsListener;
import froggy.course.watch.ClassWatchListener;
import froggy.course.watch.web.TimeRange;
import froggy.course.watch.web.UptimeReport;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import gg.jte.generated.precompiled.course.JteteamGenerated;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@code GET team.html?key=} is a team's private page. A POST to it checks the address in that team's row. */
public final class TeamPageServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("GET", "HEAD", "POST");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        PrivateLinks.protect(response);
        Team team = team(request);
        team.row()
                .server()
                .map(server -> page(team, server, request))
                .orElseGet(() -> Templates.notice(200, team.row().name(), noServer(team), ""))
                .writeTo(response);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        PrivateLinks.protect(response);
        Team team = team(request);
        if (team.row().server().isEmpty()) {
            throw new HttpStatusException(409, noServer(team));
        }
        teams().queue().add(team);
        Templates.seeOther(team.pagePath()).writeTo(response);
    }

    private Teams teams() {
        return TeamsListener.teamsOf(getServletContext());
    }

    private Team team(HttpServletRequest request) {
        return teams().keys().find(PrivateLinks.key(request)).orElseThrow(PrivateLinks::noTeam);
    }

    private static String noServer(Team team) {
        return "The roster has no server for you: " + team.row().problem()
                + ". Give your instructor its address, and this link will then show it";
    }

    private Response page(Team team, ServerUrl server, HttpServletRequest request) {
        // The state is read first: a check is stored before it stops running, so it is never missing from both.
        CheckState state = teams().queue().state(server);
        List<PastCheck> checks = teams().store().checks(server, TeamStore.MAX_CHECKS_WITH_PROBES);
        Optional<PastCheck> shown = checks.stream()
                .filter(check -> String.valueOf(check.id()).equals(request.getParameter("check")))
                .findFirst()
                .or(() -> checks.stream().findFirst());
        CheckView probes = new CheckView(shown.map(teams().store()::probes).orElse(List.of()));
        TeamPage page = new TeamPage(team, state, checks, shown, probes);
        UptimeReport report = UptimeReport.of(
                ClassWatchListener.watchOf(getServletContext()), TimeRange.of(request::getParameter), server);
        return Templates.page(200, out -> JteteamGenerated.render(out, null, page, report));
    }
}
