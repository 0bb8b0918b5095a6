package froggy.course.stepper;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.console.editor.FormFields;
import froggy.console.editor.ProgramForm;
import froggy.server.run.stay.Stay;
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
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code step.html?program=&step=} shows one state of the machine, and {@code ?id=} takes the program from a stay.
 * The server keeps nothing: each request runs the program again from its start. A POST has the same fields, for a
 * program that may be too long for a query. {@link StepLinks} explains {@code z}.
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
        respond(query, this::show).writeTo(response);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int maxBytes = ProgramForm.maxPostBytes(server().settings().maxBodyBytes());
        answerForm(request, response, maxBytes, body -> respond(new FormFields(body), this::redirectOrShow));
    }

    /** A program that is named by its id, or compressed, is written out only once there is room for it. */
    private Response respond(FormFields fields, BiFunction<ProgramForm, Long, Response> answer) {
        long step = stepNumber(fields);
        int maxBytes = server().settings().maxBodyBytes();
        String id = fields.get("id");
        CompressedText compressed = new CompressedText(fields.get("z"));
        long size;
        Supplier<String> source;
        if (!id.isEmpty()) {
            Stay stay = find(id);
            size = maxBytes;
            // As JSON, which keeps the frames that it arrived with.
            source = () -> Json.write(stay.program().unpack());
        } else if (!compressed.base64().isEmpty()) {
            size = compressed.size(maxBytes);
            source = compressed::expand;
        } else {
            // The form on new.html posts here too, and calls the program "source".
            String program = fields.get("program");
            String text = program.isEmpty() ? fields.get("source") : program;
            size = text.length();
            source = () -> text;
        }
        return server().heap()
                .call(
                        StepPage.workBytes(size),
                        () -> answer.apply(new ProgramForm(fields.get("name"), source.get(), null), step));
    }

    private Response redirectOrShow(ProgramForm form, long step) {
        StepLinks links = StepLinks.of(form);
        return links.fitInQuery() ? Templates.seeOther(links.to(step)) : show(form, step);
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
