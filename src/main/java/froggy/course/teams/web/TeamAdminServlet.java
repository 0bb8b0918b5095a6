package froggy.course.teams.web;

import froggy.console.admin.AdminLogin;
import froggy.course.teams.Teams;
import froggy.course.teams.TeamsListener;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** A page or a download about the teams, which only the administrator may have. */
abstract class TeamAdminServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected final void route(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        PrivateLinks.protect(response);
        if (AdminLogin.signIn(request, response)) {
            super.route(request, response);
        }
    }

    protected final Teams teams() {
        return TeamsListener.teamsOf(getServletContext());
    }

    static Response download(String fileName, String csv) {
        return new Response(
                200,
                "text/csv;charset=UTF-8",
                csv,
                Map.of("Content-Disposition", "attachment; filename=\"" + fileName + "\""));
    }
}
