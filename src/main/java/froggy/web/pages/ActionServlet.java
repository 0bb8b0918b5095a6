package froggy.web.pages;

import froggy.host.ActionResult;
import froggy.host.stay.Stay;
import froggy.syntax.Printable;
import froggy.web.Response;
import froggy.web.view.AdminAction;
import froggy.web.view.HttpStatusException;
import froggy.web.view.Notice;
import froggy.web.view.StaySnapshot;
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
            AdminAction action = AdminAction.fromWord(word)
                    .orElseThrow(() -> new HttpStatusException(
                            400, "Expected cancel, retry or discard as action but found " + Printable.quote(word)));
            long id = find(request.getParameter("id")).id();
            answer(action, id, action.apply(runner(), id), runner().now()).writeTo(response);
        }
    }

    static Response answer(AdminAction action, long id, ActionResult result, long now) {
        Optional<String> page = Optional.of(Stay.pagePath(id));
        if (result instanceof ActionResult.Done done) {
            return done.saved()
                    ? Templates.seeOther(Stay.pagePath(id))
                    : Templates.notice(new Notice(200, "Done, but not saved", AdminAction.NOT_SAVED, page), "");
        }
        if (result instanceof ActionResult.TooLate late) {
            return Templates.notice(
                    new Notice(409, "Too late", action.refusal(StaySnapshot.of(late.stay(), now)), page), "");
        }
        throw HttpStatusException.noProgram(Stay.formatId(id));
    }
}
