package froggy.course.watch.web;

import froggy.course.roster.SafeCsv;
import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ClassWatchListener;
import froggy.course.watch.Uptime;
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
        ClassSnapshot snapshot = ClassWatchListener.watchOf(getServletContext()).snapshot();
        UptimeReport report = UptimeReport.of(snapshot, TimeRange.of(request::getParameter));
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader("Content-Disposition", "attachment; filename=\"class.csv\"");
        Writer out = response.getWriter();
        out.write(SafeCsv.format(List.of(COLUMNS)));
        for (ClassSnapshot.Member member : snapshot.members()) {
            out.write(SafeCsv.format(rows(report, member)));
        }
    }

    private static List<List<String>> rows(UptimeReport report, ClassSnapshot.Member member) {
        Uptime uptime = report.uptime(member);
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
