package froggy.course.stepper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import froggy.console.editor.FormFields;
import froggy.console.editor.ProgramForm;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import froggy.syntax.BadProgramException;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import gg.jte.generated.precompiled.course.JtestepGenerated;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * {@code step.html?program=&step=} shows one state of the machine, and {@code ?id=} takes the program from a stay.
 * The server keeps nothing: each request runs the program again from its start. A POST has the same fields, for a
 * program that may be too long for a URL.
 */
public final class StepServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("GET", "HEAD", "POST");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        FormFields query =
                new FormFields(Objects.toString(request.getQueryString(), "").getBytes(UTF_8));
        long step = stepNumber(query);
        String id = query.get("id");
        ProgramForm form = id.isEmpty() ? form(query) : new ProgramForm("", storedProgram(id), null);
        server().heap().call(StepPage.workBytes(form), () -> show(form, step)).writeTo(response);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int maxBytes = ProgramForm.maxPostBytes(server().settings().maxBodyBytes());
        web().uploads().receive(request, maxBytes, body -> submit(new FormFields(body)), failed -> {});
    }

    private CompletableFuture<Response> submit(FormFields fields) {
        try {
            ProgramForm form = form(fields);
            long step = stepNumber(fields);
            StepLinks links = StepLinks.of(form);
            // Not heap().call: this thread may hold a reservation for the upload, and would wait for itself.
            return links.fitInUrl()
                    ? completedFuture(Templates.seeOther(links.to(step)))
                    : server().heap().submit(StepPage.workBytes(form), () -> show(form, step));
        } catch (HttpStatusException refusal) {
            return completedFuture(refused(refusal));
        }
    }

    /** As JSON, which keeps the frames that it arrived with. */
    private String storedProgram(String id) {
        return view(find(id), (stay, now) -> Json.write(stay.program().unpack()));
    }

    /** The form on new.html posts here too, and calls the program {@code source}. */
    private static ProgramForm form(FormFields fields) {
        String program = fields.get("program");
        return new ProgramForm(fields.get("name"), program.isEmpty() ? fields.get("source") : program, null);
    }

    private static long stepNumber(FormFields fields) {
        String step = fields.get("step");
        if (!step.matches("\\d{0,18}")) {
            throw new HttpStatusException(
                    400, "Expected a step of 0 or more, in up to 18 digits, but found " + Printable.quote(step));
        }
        return step.isEmpty() ? 0 : Long.parseLong(step);
    }

    private Response show(ProgramForm form, long step) {
        if (form.source().isEmpty()) {
            return page(200, form, null);
        }
        try {
            return page(200, form, StepPage.of(form, form.read(server().reader()), step));
        } catch (BadProgramException bad) {
            return page(
                    bad.tooLarge() ? 413 : 400,
                    form.refused(bad, server().settings().maxBodyBytes()),
                    null);
        }
    }

    /** A browser would repeat the long URL as the Referer, and the two together could overflow a request's head. */
    private static Response page(int status, ProgramForm form, @Nullable StepPage page) {
        return Templates.page(status, out -> JtestepGenerated.render(out, null, form, page))
                .with("Referrer-Policy", "strict-origin");
    }
}
