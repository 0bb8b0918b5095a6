package froggy.web.pages;

import static java.util.concurrent.CompletableFuture.completedFuture;

import froggy.host.Admission;
import froggy.host.Arrival;
import froggy.host.Origin;
import froggy.host.Stay;
import froggy.syntax.BadProgramException;
import froggy.syntax.Reading;
import froggy.web.Answer;
import froggy.web.Pond;
import froggy.web.Senders;
import froggy.web.view.Draft;
import froggy.web.view.Draft.Mistake;
import froggy.web.view.Draft.Preview;
import froggy.web.view.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code new.html} takes a program as text or JSON, and previews it or runs it. */
public final class NewServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    /** URL-encoding makes three bytes of one. */
    private static final int GROWTH = 3;

    private static final int ROOM_FOR_NAME = 64 * 1024;

    @Override
    protected List<String> methods() {
        return List.of("GET", "HEAD", "POST");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String file = request.getParameter("example");
        if (file == null) {
            page(200, Draft.EMPTY).writeTo(response);
        } else {
            String source = Examples.read(getServletContext(), file);
            preview(new Draft(file.substring(0, file.lastIndexOf('.')), source, null))
                    .writeTo(response);
        }
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Pond pond = pond();
        Origin origin = Senders.origin(request, pond.settings());
        int maxBytes = GROWTH * pond.settings().maxBodyBytes() + ROOM_FOR_NAME;
        pond.intake().receive(request, maxBytes, body -> submit(new FormFields(body), origin), answer -> {});
    }

    private CompletableFuture<Answer> submit(FormFields form, Origin origin) {
        try {
            Draft draft = new Draft(form.get("name"), form.get("source"), null);
            return form.get("action").equals("run") ? run(draft, origin) : completedFuture(preview(draft));
        } catch (Refusal refusal) {
            return completedFuture(refused(refusal));
        }
    }

    private Answer preview(Draft draft) {
        try {
            return page(200, draft.with(Preview.of(read(draft))));
        } catch (BadProgramException bad) {
            return mistake(draft, bad);
        }
    }

    private CompletableFuture<Answer> run(Draft draft, Origin origin) {
        try {
            return host().admit(new Arrival(read(draft).program(), origin, null, null))
                    .thenApply(admission -> answer(draft, admission));
        } catch (BadProgramException bad) {
            return completedFuture(mistake(draft, bad));
        }
    }

    private Reading read(Draft draft) {
        return pond().reader().readSource(draft.source(), draft.name().isBlank() ? Draft.UNNAMED : draft.name());
    }

    private Answer answer(Draft draft, Admission admission) {
        if (admission instanceof Admission.Started started) {
            return Html.seeOther(Stay.page(started.id()));
        }
        if (admission instanceof Admission.Unknown unknown) {
            return page(500, draft.with(new Mistake(Answer.mayBeStored(Stay.page(unknown.id())))));
        }
        String reason = admission instanceof Admission.Full full ? full.reason() : Answer.NOT_STORED;
        return page(503, draft.with(new Mistake(reason))).with("Retry-After", "1");
    }

    private Answer mistake(Draft draft, BadProgramException bad) {
        // Escaping can make five characters of one, so only a text that could be a program is sent back.
        boolean fits = draft.name().length() + draft.source().length()
                <= pond().settings().maxBodyBytes() + ROOM_FOR_NAME;
        Draft kept = fits ? draft : Draft.EMPTY;
        return page(bad.tooLarge() ? 413 : 400, kept.with(Mistake.of(bad, draft.source())));
    }

    private Answer page(int status, Draft draft) {
        return Html.draft(status, draft, Examples.files(getServletContext()));
    }
}
