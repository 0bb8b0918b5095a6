package froggy.course.teams.web;

import froggy.course.teams.Teams;
import froggy.course.watch.ClassWatchListener;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Templates;
import froggy.syntax.Printable;
import gg.jte.generated.precompiled.course.JteteamsGenerated;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** {@code teams.html} shows the administrator every team's link and latest check, and takes the buttons there. */
public final class TeamListServlet extends TeamAdminServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("GET", "HEAD", "POST");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        TeamListPage page = TeamListPage.of(
                teams(),
                PrivateLinks.of(server().settings(), request),
                ClassWatchListener.watchOf(getServletContext()).snapshot().notices());
        Templates.page(200, out -> JteteamsGenerated.render(out, null, page)).writeTo(response);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Teams teams = teams();
        String key = PrivateLinks.key(request);
        String action = Objects.requireNonNullElse(request.getParameter("action"), "");
        switch (action) {
            case "check-everyone" -> teams.queue().addEveryone();
            case "check" -> teams.queue().add(teams.keys().find(key).orElseThrow(PrivateLinks::noTeam));
            case "replace" -> {
                if (teams.keys().replace(key).isEmpty()) {
                    throw PrivateLinks.noTeam();
                }
            }
            default ->
                throw new HttpStatusException(
                        400,
                        "Expected check-everyone, check or replace as action but found " + Printable.quote(action));
        }
        Templates.seeOther("teams.html").writeTo(response);
    }
}
