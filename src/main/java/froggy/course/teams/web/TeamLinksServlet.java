package froggy.course.teams.web;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.course.roster.SafeCsv;
import froggy.course.teams.Team;
import froggy.course.teams.TeamKeys;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code GET teams.csv} gives each row's identifying cells and private link, for a mail merge. */
public final class TeamLinksServlet extends TeamAdminServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        PrivateLinks links = PrivateLinks.of(server().settings(), request);
        TeamKeys.Listing listing = teams().keys().all();
        Roster.Columns columns = listing.roster().columns();
        List<List<String>> table = new ArrayList<>();
        table.add(row(columns.identifying(), "server", "page"));
        for (Team team : listing.teams()) {
            table.add(row(
                    team.row().identity(),
                    team.row().server().map(ServerUrl::toString).orElse(""),
                    links.page(team)));
        }
        download("teams.csv", SafeCsv.forExcel(table, columns)).writeTo(response);
    }

    private static List<String> row(List<String> identity, String server, String page) {
        return Stream.concat(identity.stream(), Stream.of(server, page)).toList();
    }
}
