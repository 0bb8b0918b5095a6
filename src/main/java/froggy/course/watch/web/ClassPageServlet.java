package froggy.course.watch.web;

import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Templates;
import gg.jte.generated.precompiled.course.JteclassroomGenerated;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET class.html} shows the roster's servers as a pond, and their uptime as a table. */
public final class ClassPageServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ClassWatch watch = ClassWatchListener.watchOf(getServletContext());
        watch.noteViewer();
        ClassPage page = ClassPage.of(UptimeReport.of(watch.snapshot(), TimeRange.of(request::getParameter)));
        Templates.page(200, out -> JteclassroomGenerated.render(out, null, page))
                .writeTo(response);
    }
}
