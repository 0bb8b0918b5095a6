package froggy.web.api;

import froggy.host.ActionResult;
import froggy.host.stay.StayQuery.Page;
import froggy.web.Response;
import froggy.web.Senders;
import froggy.web.ViewServlet;
import froggy.web.view.AdminAction;
import froggy.web.view.HttpStatusException;
import froggy.web.view.ListParameters;
import froggy.web.view.ProgramPage;
import froggy.web.view.StaySnapshot;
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
        ApiJson json = new ApiJson(Senders.home(request, server().settings()));
        if (!methods.contains(request.getMethod())) {
            Response.wrongMethod(methods, request.getMethod()).writeTo(response);
        } else if (id == null) {
            ListParameters parameters = ListParameters.of(request::getParameter);
            Page<StaySnapshot> page =
                    runner().store().page(parameters.query(PAGE_SIZE), stay -> view(stay, StaySnapshot::of));
            Response.json(json.list(parameters, runner().store().counts(), page))
                    .writeTo(response);
        } else if (action.isEmpty()) {
            Response.json(json.detail(view(find(id), ProgramPage::of))).writeTo(response);
        } else if (signIn(request, response)) {
            ActionResult.Done done = action.get().apply(runner(), find(id).id());
            Response.json(json.outcome(done, runner().now())).writeTo(response);
        }
    }

    private static HttpStatusException noRoute() {
        return new HttpStatusException(
                404, "Expected api/programs, api/programs/ID, or that followed by /cancel, /retry or /discard");
    }
}
