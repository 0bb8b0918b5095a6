package froggy.web.pages;

import froggy.host.Host;
import froggy.host.Page;
import froggy.syntax.Hosts;
import froggy.web.Lifecycle;
import froggy.web.Senders;
import froggy.web.view.Card;
import froggy.web.view.PondMap;
import froggy.web.view.Search;
import froggy.web.view.Snapshot;
import froggy.web.view.StatusPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code GET status.html} shows one page of one list, and the peers. */
public final class StatusServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Host host = host();
        Search search = Search.of(request::getParameter);
        String home = Senders.home(request, pond().settings());
        Page<Card> cards = host.page(search.query(StatusPage.SIZE), stay -> new Card(Snapshot.of(stay, host.now())));
        PondMap map = PondMap.of(host.peers(), Hosts.authority(home));
        StatusPage page = new StatusPage(home, search, host.census(), cards, map, notices());
        Html.status(page).writeTo(response);
    }

    private List<String> notices() {
        List<String> notices = new ArrayList<>();
        // The cause can name files and databases, so it stays in the log.
        if (host().trouble().isPresent()) {
            notices.add("Programs cannot be stored just now, so new ones are turned away and gotos are held."
                    + " The server's log says why");
        }
        if (Lifecycle.hasLeftProgramsBehind(getServletContext())) {
            notices.add("This server's data-dir or database-url has changed, and programs may have been left behind."
                    + " The server's log says where they are and what to do");
        }
        Lifecycle.outOfReach(getServletContext().getContextPath()).ifPresent(notices::add);
        return notices;
    }
}
