package froggy.console.admin;

import froggy.server.run.ActionResult;
import froggy.server.run.stay.Stay;
import froggy.server.status.AdminAction;
import froggy.server.status.StayCard;
import froggy.server.status.StaySnapshot;
import froggy.server.status.StopForm;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import froggy.syntax.Printable;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;

/**
 * {@code POST admin.html} handles the buttons Cancel, Retry and Discard. The field {@code action} does one of them,
 * and {@code confirm} in its place only asks whether to.
 */
public final class ActionServlet extends AdminServlet {
    private static final long serialVersionUID = 1;

    @Override
    Response answer(HttpServletRequest request) {
        boolean onlyAsks = request.getParameter("confirm") != null;
        String word = parameter(request, onlyAsks ? "confirm" : "action");
        AdminAction action = AdminAction.fromWord(word)
                .orElseThrow(() -> new HttpStatusException(
                        400, "Expected cancel, retry or discard as action but found " + Printable.quote(word)));
        // The form of a Cancel carries the name, since the program may have left even the history by now.
        Optional<String> name = StopForm.name(request::getParameter);
        try {
            Stay stay = find(request.getParameter("id"));
            return onlyAsks ? confirm(action, card(stay)) : apply(action, stay);
        } catch (HttpStatusException refusal) {
            return refusal.status() == 404 && name.isPresent() ? AdminPages.forgotten(name.get()) : refused(refusal);
        }
    }

    private static Response confirm(AdminAction action, StayCard card) {
        return card.actions().contains(action)
                ? AdminPages.confirmAction(action, card)
                : AdminPages.tooLate(action, card);
    }

    private Response apply(AdminAction action, Stay stay) {
        ActionResult result = ActionRequest.attempt(action, runner(), stay.id());
        if (result instanceof ActionResult.Done done) {
            return response(done);
        }
        if (result instanceof ActionResult.TooLate late) {
            return AdminPages.tooLate(action, card(late.stay()));
        }
        throw HttpStatusException.noProgram(Stay.formatId(stay.id()));
    }

    private StayCard card(Stay stay) {
        return new StayCard(view(stay, StaySnapshot::of));
    }

    static Response response(ActionResult.Done done) {
        String page = Stay.pagePath(done.stay().id());
        return done.saved() ? Templates.seeOther(page) : AdminPages.notSaved("It took effect", page);
    }
}
