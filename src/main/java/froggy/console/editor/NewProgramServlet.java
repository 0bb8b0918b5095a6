package froggy.console.editor;

import static java.util.concurrent.CompletableFuture.completedFuture;

import froggy.console.editor.ProgramForm.Mistake;
import froggy.console.editor.ProgramForm.Preview;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Stay;
import froggy.server.web.ProgramReceiver;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Senders;
import froggy.server.web.support.Templates;
import froggy.syntax.BadProgramException;
import froggy.syntax.Excerpt;
import gg.jte.generated.precompiled.console.JtenewGenerated;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code new.html} previews or runs a program given as text or JSON. */
public final class NewProgramServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("GET", "HEAD", "POST");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String file = request.getParameter("example");
        if (file == null) {
            page(200, ProgramForm.EMPTY).writeTo(response);
        } else {
            String source = Examples.read(getServletContext(), file);
            preview(new ProgramForm(file.substring(0, file.lastIndexOf('.')), source, null))
                    .writeTo(response);
        }
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Origin origin = Senders.origin(request, server().settings());
        int maxBytes = ProgramForm.maxPostBytes(server().settings().maxBodyBytes());
        answerForm(request, response, maxBytes, body -> submit(new FormFields(body), origin));
    }

    private Response submit(FormFields fields, Origin origin) {
        ProgramForm form = new ProgramForm(fields.get("name"), fields.get("source"), null);
        HeapBudget heap = server().heap();
        int size = form.source().length();
        return fields.get("action").equals("run")
                ? heap.call(size, () -> run(form, fields.get("key"), origin)).join()
                : heap.call(size, () -> preview(form));
    }

    private Response preview(ProgramForm form) {
        try {
            return page(200, form.source().isBlank() ? form : form.with(Preview.of(form.read(server().reader()))));
        } catch (BadProgramException bad) {
            return mistake(form, bad);
        }
    }

    /** Each copy of the form has a key of its own, and starts each text once, however often it is sent. */
    private CompletableFuture<Response> run(ProgramForm form, String key, Origin origin) {
        String idempotencyKey = key.isEmpty() ? null : String.join("\n", key, form.name(), form.source());
        try {
            return new ProgramReceiver(web(), origin, null, idempotencyKey, null)
                    .start(
                            form.read(server().reader()),
                            runner()::admit,
                            id -> Templates.seeOther(Stay.pagePath(id)),
                            (status, reason) -> page(status, form.with(new Mistake(reason, Excerpt.NONE))));
        } catch (BadProgramException bad) {
            return completedFuture(mistake(form, bad));
        }
    }

    private Response mistake(ProgramForm form, BadProgramException bad) {
        return page(
                bad.tooLarge() ? 413 : 400,
                form.refused(bad, server().settings().maxBodyBytes()));
    }

    private Response page(int status, ProgramForm form) {
        List<String> examples = Examples.files(getServletContext());
        return Templates.page(status, out -> JtenewGenerated.render(out, null, form, examples));
    }
}
