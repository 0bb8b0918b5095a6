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
        RangeForm form = RangeForm.of(request::getParameter);
        boolean valid = form.error().isEmpty();
        TimeRange range = TimeRange.of(valid ? request::getParameter : name -> null);
        ClassPage page = new ClassPage(UptimeReport.of(watch, range), form);
        Templates.page(valid ? 200 : 400, out -> JteclassroomGenerated.render(out, null, page))
                .writeTo(response);
    }
}
