package froggy.web.pages;

import froggy.host.ActionResult;
import froggy.host.stay.Stay;
import froggy.syntax.Printable;
import froggy.web.Response;
import froggy.web.view.AdminAction;
import froggy.web.view.HttpStatusException;
import froggy.web.view.StopForm;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** {@code POST admin.html} handles the buttons Cancel, Retry and Discard. */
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
            AdminAction action = AdminAction.fromWord(word)
                    .orElseThrow(() -> new HttpStatusException(
                            400, "Expected cancel, retry or discard as action but found " + Printable.quote(word)));
            String id = request.getParameter("id");
            try {
                response(action.apply(runner(), find(id).id())).writeTo(response);
            } catch (HttpStatusException refusal) {
                explain(refusal, id, StopForm.name(request::getParameter)).writeTo(response);
            }
        }
    }

    /** The form of a Cancel carries the name, since the program may have left even the history by now. */
    private Response explain(HttpStatusException refusal, String id, Optional<String> name) {
        boolean isTooLate = refusal.status() == 409 || (refusal.status() == 404 && name.isPresent());
        if (!isTooLate) {
            return refused(refusal);
        }
        String page = refusal.status() == 409 ? Stay.pagePath(Stay.parseId(id).orElseThrow()) : "";
        return Templates.tooLate(refusal, page, name);
    }

    static Response response(ActionResult.Done done) {
        String page = Stay.pagePath(done.stay().id());
        return done.saved() ? Templates.seeOther(page) : Templates.notSaved("It took effect", page);
    }
}
