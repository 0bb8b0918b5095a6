package froggy.web.classroom;

import froggy.classroom.watch.ClassWatch;
import froggy.web.ClassWatchListener;
import froggy.web.pages.PageServlet;
import froggy.web.pages.Templates;
import gg.jte.generated.precompiled.JteclassroomGenerated;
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
