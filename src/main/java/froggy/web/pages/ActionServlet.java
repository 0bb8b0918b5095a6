package froggy.web.pages;

import froggy.host.ActionResult;
import froggy.host.stay.Stay;
import froggy.syntax.Printable;
import froggy.web.Response;
import froggy.web.view.AdminAction;
import froggy.web.view.HttpStatusException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** {@code POST admin.html} handles the buttons Cancel, Retry and Discard. */
public final class ActionServlet extends PageServlet {
    private static final long serialVersionUID = 1;
    private static final String NOT_SAVED =
            "It took effect, but it is not on disk yet: a crash before the disk recovers would undo it";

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
            long id = find(request.getParameter("id")).id();
            try {
                response(action.apply(runner(), id)).writeTo(response);
            } catch (HttpStatusException refusal) {
                if (refusal.status() != 409) {
                    throw refusal;
                }
                Templates.notice(409, "Too late", refusal.detail(), Stay.pagePath(id))
                        .writeTo(response);
            }
        }
    }

    static Response response(ActionResult.Done done) {
        String page = Stay.pagePath(done.stay().id());
        return done.saved() ? Templates.seeOther(page) : Templates.notice(200, "Done, but not saved", NOT_SAVED, page);
    }
}
