package froggy.course.watch.web;

import static froggy.syntax.json.Json.PROVIDER;

import froggy.course.watch.ClassSnapshot;
import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.course.watch.PollResult;
import froggy.course.watch.ServerState;
import froggy.course.watch.Uptime;
import froggy.server.web.support.Response;
import froggy.server.web.support.ViewServlet;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET api/class} gives what class.html shows, as JSON. A field that does not apply is null. */
public final class ClassApiServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ClassWatch watch = ClassWatchListener.watchOf(getServletContext());
        watch.noteViewer();
        UptimeReport report = UptimeReport.of(watch.snapshot(), TimeRange.of(request::getParameter));
        JsonArrayBuilder servers = PROVIDER.createArrayBuilder();
        report.snapshot().members().forEach(member -> servers.add(describe(member, report)));
        Response.json(PROVIDER.createObjectBuilder()
                        .add("from", report.range().withOffset(report.from()))
                        .add("to", report.range().withOffset(report.to()))
                        .add(
                                "notices",
                                PROVIDER.createArrayBuilder(report.snapshot().notices()))
                        .add("servers", servers)
                        .build())
                .writeTo(response);
    }

    private static JsonObjectBuilder describe(ClassSnapshot.Member member, UptimeReport report) {
        PollResult poll = member.poll();
        Uptime uptime = report.uptime(member);
        JsonObjectBuilder seconds = PROVIDER.createObjectBuilder();
        for (ServerState state : ServerState.values()) {
            seconds.add(state.word(), UptimeReport.seconds(uptime.timeIn(state)));
        }
        JsonArrayBuilder programs = PROVIDER.createArrayBuilder();
        poll.programs()
                .forEach(program -> programs.add(PROVIDER.createObjectBuilder()
                        .add("name", program.name())
                        .add("mood", program.mood())));
        JsonValue since = member.history()
                .since()
                .<JsonValue>map(time -> PROVIDER.createValue(report.range().withOffset(time)))
                .orElse(JsonValue.NULL);
        return PROVIDER.createObjectBuilder()
                .add("name", member.name())
                .add("server", member.server().toString())
                .add("state", member.history().state().word())
                .add("since", since)
                .add("reason", poll.reason().isEmpty() ? JsonValue.NULL : PROVIDER.createValue(poll.reason()))
                .add(
                        "uptime",
                        uptime.share().<JsonValue>map(PROVIDER::createValue).orElse(JsonValue.NULL))
                .add("seconds", seconds)
                .add("count", poll.count())
                .add("truncated", poll.truncated())
                .add("programs", programs);
    }
}
