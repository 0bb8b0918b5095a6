package froggy.course.teams.web;

import static java.util.stream.Collectors.joining;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.course.teams.GradeWeights;
import froggy.course.teams.ServerGradebook;
import froggy.course.teams.ServerGradebook.Standing;
import froggy.course.teams.Teams;
import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.course.watch.web.ServerView;
import froggy.course.watch.web.TimeRange;
import froggy.course.watch.web.UptimeReport;
import froggy.server.web.support.HttpStatusException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** {@code GET gradebook.csv} takes a range, and the points for {@code check}, {@code uptime} and {@code travellers}. */
public final class GradebookServlet extends TeamAdminServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Teams teams = teams();
        GradeWeights weights = chosenWeights(request).orElse(teams.weights());
        TimeRange range = TimeRange.of(request::getParameter);
        ClassWatch watch = ClassWatchListener.watchOf(getServletContext());
        Roster roster = watch.roster();
        UptimeReport report = UptimeReport.of(watch, range);
        report.requireLedger();
        Map<ServerUrl, Standing> standings = new HashMap<>();
        for (ServerUrl url : roster.servers()) {
            ServerView server = report.server(url)
                    .orElseThrow(() -> new HttpStatusException(503, "The roster has just changed; ask again"));
            standings.put(
                    url,
                    new Standing(
                            teams.store().checks(url),
                            server.uptime().share(),
                            server.travellers().returned(),
                            server.travellers().faults()));
        }
        ServerGradebook gradebook = new ServerGradebook(standings, weights, range);
        download("gradebook.csv", gradebook.of(roster, teams.scoring().points()).csv())
                .writeTo(response);
    }

    private static Optional<GradeWeights> chosenWeights(HttpServletRequest request) {
        String text = GradeWeights.PARTS.stream()
                .filter(part -> !Objects.requireNonNullElse(request.getParameter(part), "")
                        .isBlank())
                .map(part -> part + "=" + request.getParameter(part))
                .collect(joining(","));
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(GradeWeights.parse(text));
        } catch (IllegalArgumentException bad) {
            throw new HttpStatusException(400, "The points are wrong: " + bad.getMessage());
        }
    }
}
