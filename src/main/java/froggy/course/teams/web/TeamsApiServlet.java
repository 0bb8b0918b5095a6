package froggy.course.teams.web;

import froggy.client.ServerUrl;
import froggy.console.admin.AdminLogin;
import froggy.course.teams.PastCheck;
import froggy.course.teams.Team;
import froggy.course.teams.Teams;
import froggy.course.teams.TeamsListener;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.ViewServlet;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** For the administrator: {@code GET api/class/teams}, and POSTs to {@code /check} and {@code /replace?key=} below it. */
public final class TeamsApiServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @JsonbPropertyOrder({"name", "server", "page", "check"})
    private record TeamAnswer(
            String name,
            @Nullable String server,
            String page,
            @Nullable CheckAnswer check) {}

    @JsonbPropertyOrder({"result", "score", "at"})
    private record CheckAnswer(String result, @Nullable BigDecimal score, String at) {
        static CheckAnswer of(PastCheck check) {
            return new CheckAnswer(
                    check.summary().grade().word(),
                    check.summary().score().orElse(null),
                    check.at().toString());
        }
    }

    @Override
    protected void route(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        PrivateLinks.protect(response);
        String path = Objects.requireNonNullElse(request.getPathInfo(), "");
        List<String> methods = path.isEmpty() ? READ_METHODS : List.of("POST");
        if (!List.of("", "/check", "/replace").contains(path)) {
            throw new HttpStatusException(404, "Expected api/class/teams, or check or replace below it");
        } else if (!methods.contains(request.getMethod())) {
            Response.wrongMethod(methods, request.getMethod()).writeTo(response);
        } else if (AdminLogin.signIn(request, response)) {
            Response.json(answer(path, request)).writeTo(response);
        }
    }

    private Object answer(String path, HttpServletRequest request) {
        Teams teams = TeamsListener.teamsOf(getServletContext());
        PrivateLinks links = PrivateLinks.of(server().settings(), request);
        if (path.equals("/replace")) {
            return describe(
                    teams, teams.keys().replace(PrivateLinks.key(request)).orElseThrow(PrivateLinks::noTeam), links);
        }
        if (path.equals("/check")) {
            teams.queue().addEveryone();
        }
        return teams.keys().all().teams().stream()
                .map(team -> describe(teams, team, links))
                .toList();
    }

    private static TeamAnswer describe(Teams teams, Team team, PrivateLinks links) {
        return new TeamAnswer(
                team.row().name(),
                team.row().server().map(ServerUrl::toString).orElse(null),
                links.page(team),
                teams.latestCheck(team).map(CheckAnswer::of).orElse(null));
    }
}
