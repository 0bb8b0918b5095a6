package froggy.course.watch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.ServerUrl;
import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Templates;
import froggy.syntax.Printable;
import gg.jte.generated.precompiled.course.JtetravellersGenerated;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;

/** {@code GET travellers.html} shows the faults that count against {@code server}, or without it against nobody. */
public final class EvidenceServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    /** What it shows. The link is empty if there are no earlier faults. */
    public record Page(UptimeReport report, Optional<ServerView> server, List<Evidence> faults, String earlierLink) {}

    public static String path(Optional<ServerUrl> server) {
        return "travellers.html"
                + server.map(url -> "?server=" + URLEncoder.encode(url.toString(), UTF_8))
                        .orElse("");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ClassWatch watch = ClassWatchListener.watchOf(getServletContext());
        TimeRange range = TimeRange.of(request::getParameter);
        Optional<ServerUrl> server =
                Optional.ofNullable(request.getParameter("server")).map(text -> find(watch, text));
        UptimeReport report =
                server.map(url -> UptimeReport.of(watch, range, url)).orElseGet(() -> UptimeReport.of(watch, range));
        List<Evidence> faults = report.faults(server);
        // The last one shows again, since others may have been sent in the same millisecond.
        String earlierLink = faults.size() < UptimeReport.MAX_FAULTS
                ? ""
                : range.until(faults.get(faults.size() - 1)
                                .entry()
                                .traveller()
                                .sent()
                                .plusMillis(1))
                        .link(path(server));
        Page page = new Page(report, server.flatMap(report::server), faults, earlierLink);
        Templates.page(200, out -> JtetravellersGenerated.render(out, null, page))
                .writeTo(response);
    }

    private static ServerUrl find(ClassWatch watch, String text) {
        return watch.roster().servers().stream()
                .filter(url -> url.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new HttpStatusException(404, "The roster has no server " + Printable.quote(text)));
    }
}
