package froggy.course.watch.web;

import froggy.course.roster.SafeCsv;
import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.course.watch.Uptime;
import froggy.server.web.support.Templates;
import froggy.server.web.support.ViewServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** {@code GET class.csv} gives the record: a row for each period that a server spent in one state. */
public final class ClassCsvServlet extends ViewServlet {
    private static final long serialVersionUID = 1;
    private static final List<String> COLUMNS = List.of("name", "server", "state", "from", "to", "seconds", "uptime");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ClassWatch watch = ClassWatchListener.watchOf(getServletContext());
        // The form on class.html sends a browser here, and that page can show a mistake beside the fields.
        if (String.valueOf(request.getHeader("Accept")).contains("text/html")
                && !RangeForm.of(request::getParameter).error().isEmpty()) {
            Templates.seeOther("class.html?" + request.getQueryString() + "#uptime")
                    .writeTo(response);
            return;
        }
        UptimeReport report = UptimeReport.of(watch, TimeRange.of(request::getParameter));
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader("Content-Disposition", "attachment; filename=\"class.csv\"");
        Writer out = response.getWriter();
        out.write(SafeCsv.format(List.of(COLUMNS)));
        for (ServerView server : report.servers()) {
            out.write(SafeCsv.format(rows(report, server)));
        }
    }

    private static List<List<String>> rows(UptimeReport report, ServerView server) {
        ClassSnapshot.Member member = server.member();
        Uptime uptime = server.uptime();
        String share = uptime.share().map(BigDecimal::toPlainString).orElse("");
        return uptime.periods().stream()
                .map(period -> List.of(
                        member.name(),
                        member.server().toString(),
                        period.state().word(),
                        report.range().withOffset(period.from()),
                        report.range().withOffset(period.to()),
                        UptimeReport.seconds(period.length()).toPlainString(),
                        share))
                .toList();
    }
}
