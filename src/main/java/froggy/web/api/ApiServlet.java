package froggy.web.api;

import froggy.host.Host;
import froggy.host.Page;
import froggy.host.Stay;
import froggy.host.Verdict;
import froggy.web.Answer;
import froggy.web.Senders;
import froggy.web.ViewServlet;
import froggy.web.view.Action;
import froggy.web.view.ProgramPage;
import froggy.web.view.Refusal;
import froggy.web.view.Search;
import froggy.web.view.Snapshot;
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
        String label = path.group(1);
        Optional<Action> action = Optional.ofNullable(path.group(2))
                .map(word -> Action.named(word).orElseThrow(ApiServlet::noRoute));
        List<String> methods = action.isPresent() ? List.of("POST") : READ;
        Documents documents = new Documents(Senders.home(request, pond().settings()));
        if (!methods.contains(request.getMethod())) {
            Answer.wrongMethod(methods, request.getMethod()).writeTo(response);
        } else if (label == null) {
            list(Search.of(request::getParameter), documents).writeTo(response);
        } else if (action.isEmpty()) {
            Answer.json(documents.detail(ProgramPage.of(find(label), host().now())))
                    .writeTo(response);
        } else if (signIn(request, response)) {
            long id = find(label).id();
            answer(action.get(), id, action.get().take(host(), id), host().now(), documents)
                    .writeTo(response);
        }
    }

    private static Refusal noRoute() {
        return new Refusal(
                404, "Expected api/programs, api/programs/ID, or that followed by /cancel, /retry or /discard");
    }

    private Answer list(Search search, Documents documents) {
        Host host = host();
        Page<Snapshot> page = host.page(search.query(PAGE_SIZE), stay -> Snapshot.of(stay, host.now()));
        return Answer.json(documents.list(search, host.census(), page));
    }

    static Answer answer(Action action, long id, Verdict verdict, long now, Documents documents) {
        if (verdict instanceof Verdict.Done done) {
            return Answer.json(documents.outcome(Snapshot.of(done.stay(), now), done.saved()));
        }
        if (verdict instanceof Verdict.TooLate late) {
            return Answer.problem(409, action.refusal(Snapshot.of(late.stay(), now)));
        }
        throw Refusal.noProgram(Stay.label(id));
    }
}
