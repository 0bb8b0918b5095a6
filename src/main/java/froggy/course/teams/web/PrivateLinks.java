package froggy.course.teams.web;

import froggy.course.teams.Team;
import froggy.server.config.Settings;
import froggy.server.web.support.HttpStatusException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes and reads the links that hold a team's key.
 *
 * @param root the application's URL, which ends in a slash
 */
public record PrivateLinks(String root) {
    private static final Pattern KEY = Pattern.compile("(?:^|&)key=([^&]*)");

    /** Links begin with public-url, or else with the address that the administrator used. */
    static PrivateLinks of(Settings settings, HttpServletRequest request) {
        String url = request.getRequestURL().toString();
        String origin = url.substring(0, url.length() - request.getRequestURI().length());
        return new PrivateLinks(
                settings.publicUrl().orElse(origin + request.getServletContext().getContextPath() + "/"));
    }

    public String page(Team team) {
        return root + team.pagePath();
    }

    /** From the URL alone, since {@code getParameter} would wait for the body of a POST. */
    static String key(HttpServletRequest request) {
        Matcher key = KEY.matcher(Objects.requireNonNullElse(request.getQueryString(), ""));
        return key.find() ? key.group(1) : "";
    }

    static HttpStatusException noTeam() {
        return new HttpStatusException(
                404, "No team has this link. It may be cut short, or the instructor may have replaced it");
    }

    /** Keeps keys and scores out of caches, search engines and the logs of other sites. */
    static void protect(HttpServletResponse response) {
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("X-Robots-Tag", "noindex");
    }
}
