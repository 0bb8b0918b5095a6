package froggy.console.api;

import froggy.console.admin.ActionRequest;
import froggy.console.admin.AdminLogin;
import froggy.console.program.ProgramPage;
import froggy.server.run.ActionResult;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.status.AdminAction;
import froggy.server.status.ListParameters;
import froggy.server.status.StaySnapshot;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.Senders;
import froggy.server.web.support.ViewServlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code GET api/programs}, {@code GET api/programs/ID} and {@code POST api/programs/ID/ACTION}. */
public final class ApiServlet extends ViewServlet {
    private static final long serialVersionUID = 1;
    private static final int PAGE_SIZE = 50;
    private static final Pattern PATH = Pattern.compile("/programs(?:/([^/]+)(?:/([^/]+))?)?");

    @Override
    protected void route(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Matcher path = PATH.matcher(Objects.requireNonNullElse(request.getPathInfo(), ""));
        if (!path.matches()) {
            throw noRoute();
        }
        String id = path.group(1);
        Optional<AdminAction> action = Optional.ofNullable(path.group(2))
                .map(word -> AdminAction.fromWord(word).orElseThrow(ApiServlet::noRoute));
        List<String> methods = action.isPresent() ? List.of("POST") : READ_METHODS;
        String home = Senders.home(request, server().settings());
        if (!methods.contains(request.getMethod())) {
            Response.wrongMethod(methods, request.getMethod()).writeTo(response);
        } else if (id == null) {
            ListParameters parameters = ListParameters.of(request::getParameter);
            Page<StaySnapshot> page =
                    runner().store().page(parameters.query(PAGE_SIZE), stay -> view(stay, StaySnapshot::of));
            Response.json(ProgramAnswers.Listing.of(
                            home, parameters, runner().store().counts(), page))
                    .writeTo(response);
        } else if (action.isEmpty()) {
            Response.json(ProgramAnswers.Detail.of(home, view(find(id), ProgramPage::of)))
                    .writeTo(response);
        } else if (AdminLogin.signIn(request, response)) {
            ActionResult.Done done = ActionRequest.apply(action.get(), runner(), find(id).id());
            StaySnapshot stay = StaySnapshot.of(done.stay(), runner().now());
            Response.json(ProgramAnswers.Summary.of(home, stay, done.saved())).writeTo(response);
        }
    }

    private static HttpStatusException noRoute() {
        return new HttpStatusException(
                404, "Expected api/programs, api/programs/ID, or that followed by /cancel, /retry or /discard");
    }
}
