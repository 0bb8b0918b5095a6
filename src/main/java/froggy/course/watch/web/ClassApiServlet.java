package froggy.course.watch.web;

import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.server.web.support.Response;
import froggy.server.web.support.ViewServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET api/class} gives what class.html shows, as JSON. */
public final class ClassApiServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ClassWatch watch = ClassWatchListener.watchOf(getServletContext());
        watch.noteViewer();
        UptimeReport report = UptimeReport.of(watch, TimeRange.of(request::getParameter));
        Response.json(ClassAnswer.of(report)).writeTo(response);
    }
}
