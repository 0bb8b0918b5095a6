package froggy.web.pages;

import froggy.host.Stay;
import froggy.host.Verdict;
import froggy.syntax.Printable;
import froggy.web.Answer;
import froggy.web.view.Action;
import froggy.web.view.Notice;
import froggy.web.view.Refusal;
import froggy.web.view.Snapshot;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** {@code POST admin.html} is where the buttons Cancel, Retry and Discard lead. */
public final class ActionServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (signIn(request, response)) {
            String word = Objects.requireNonNullElse(request.getParameter("action"), "");
            Action action = Action.named(word)
                    .orElseThrow(() -> new Refusal(
                            400, "Expected cancel, retry or discard as action but found " + Printable.quote(word)));
            long id = find(request.getParameter("id")).id();
            answer(action, id, action.take(host(), id), host().now()).writeTo(response);
        }
    }

    static Answer answer(Action action, long id, Verdict verdict, long now) {
        Optional<String> page = Optional.of(Stay.page(id));
        if (verdict instanceof Verdict.Done done) {
            return done.saved()
                    ? Html.seeOther(Stay.page(id))
                    : Html.notice(new Notice(200, "Done, but not saved", Action.NOT_SAVED, page), "");
        }
        if (verdict instanceof Verdict.TooLate late) {
            return Html.notice(new Notice(409, "Too late", action.refusal(Snapshot.of(late.stay(), now)), page), "");
        }
        throw Refusal.noProgram(Stay.label(id));
    }
}
