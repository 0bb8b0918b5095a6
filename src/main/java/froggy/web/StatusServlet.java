package froggy.web;

import froggy.host.ProgramRunner;
import froggy.host.stay.StayQuery.Page;
import froggy.syntax.Hosts;
import froggy.web.pages.PageServlet;
import froggy.web.pages.Templates;
import froggy.web.view.ListParameters;
import froggy.web.view.PeerMap;
import froggy.web.view.StatusPage;
import froggy.web.view.StayCard;
import froggy.web.view.StaySnapshot;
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
        ProgramRunner runner = runner();
        ListParameters search = ListParameters.of(request::getParameter);
        String home = Senders.home(request, server().settings());
        Page<StayCard> cards =
                runner.store().page(search.query(StatusPage.SIZE), stay -> new StayCard(view(stay, StaySnapshot::of)));
        PeerMap map = PeerMap.of(runner.store().traffic(), Hosts.authority(home));
        StatusPage page = new StatusPage(home, search, runner.store().counts(), cards, map, notices());
        Templates.status(page).writeTo(response);
    }

    private List<String> notices() {
        List<String> notices = new ArrayList<>();
        // The cause can name files and databases, so it stays in the log.
        if (runner().store().writeFailure().isPresent()) {
            notices.add("Programs cannot be stored just now, so new ones are turned away and gotos are held."
                    + " The server's log says why");
        }
        if (web().earlierStores().inspectAndWarn()) {
            notices.add("This server's data-dir or database-url has changed, and programs may have been left behind."
                    + " The server's log says where they are and what to do");
        }
        FroggyContextListener.contextPathWarning(getServletContext().getContextPath())
                .ifPresent(notices::add);
        return notices;
    }
}
