package froggy.console.admin;

import froggy.server.run.ActionResult;
import froggy.server.run.stay.Stay;
import froggy.server.status.AdminAction;
import froggy.server.status.StopForm;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import froggy.syntax.Printable;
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
        if (AdminLogin.signIn(request, response)) {
            String word = Objects.requireNonNullElse(request.getParameter("action"), "");
            AdminAction action = AdminAction.fromWord(word)
                    .orElseThrow(() -> new HttpStatusException(
                            400, "Expected cancel, retry or discard as action but found " + Printable.quote(word)));
            apply(action, request).writeTo(response);
        }
    }

    private Response apply(AdminAction action, HttpServletRequest request) {
        // The form of a Cancel carries the name, since the program may have left even the history by now.
        Optional<String> nameToStop = StopForm.name(request::getParameter);
        String page = "";
        try {
            Stay stay = find(request.getParameter("id"));
            page = Stay.pagePath(stay.id());
            if (action == AdminAction.CANCEL) {
                nameToStop = Optional.of(stay.program().name());
            }
            return response(ActionRequest.apply(action, runner(), stay.id()));
        } catch (HttpStatusException refusal) {
            boolean isTooLate = refusal.status() == 409 || (refusal.status() == 404 && nameToStop.isPresent());
            return isTooLate ? AdminPages.tooLate(refusal, page, nameToStop) : refused(refusal);
        }
    }

    static Response response(ActionResult.Done done) {
        String page = Stay.pagePath(done.stay().id());
        return done.saved() ? Templates.seeOther(page) : AdminPages.notSaved("It took effect", page);
    }
}
