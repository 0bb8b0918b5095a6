package froggy.server.web;

import froggy.server.config.Settings;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.status.BusyNameFinder;
import froggy.server.status.Formats;
import froggy.server.status.ListParameters;
import froggy.server.status.PeerMap;
import froggy.server.status.RefusalCard;
import froggy.server.status.StatusPage;
import froggy.server.status.StayCard;
import froggy.server.status.StaySnapshot;
import froggy.server.status.StopOverview;
import froggy.server.store.Store;
import froggy.server.web.support.FroggyContextListener;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Senders;
import froggy.syntax.Hosts;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code GET status.html} shows one page of one list, the peers, the busiest senders and the standing orders. */
public final class StatusServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    private final transient BusyNameFinder busyNames = new BusyNameFinder();

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        StatusPage.Tab tab = "refused".equals(request.getParameter("tab")) ? refusedTab() : programsTab(request);
        Store store = runner().store();
        String home = Senders.home(request, server().settings());
        PeerMap map = PeerMap.of(store.traffic(), Hosts.authority(home));
        StatusPage page = new StatusPage(
                home,
                tab,
                store.counts(),
                web().refusals().size(),
                map,
                stopOverview(),
                notices(),
                server().settings().roster().isPresent());
        page.render().writeTo(response);
    }

    private StatusPage.Tab programsTab(HttpServletRequest request) {
        ListParameters search = ListParameters.of(request::getParameter, "running, stranded, history or refused");
        Page<StayCard> cards = runner().store()
                .page(search.query(StatusPage.SIZE), stay -> new StayCard(view(stay, StaySnapshot::of)));
        return new StatusPage.ProgramsTab(search, cards);
    }

    private StatusPage.Tab refusedTab() {
        long now = runner().now();
        return new StatusPage.RefusedTab(web().refusals().newestFirst().stream()
                .map(refusal -> new RefusalCard(refusal, now))
                .toList());
    }

    private StopOverview stopOverview() {
        Store store = runner().store();
        long now = runner().now();
        return new StopOverview(
                busyNames.find(store, now),
                store.topSenders(StopOverview.TOP_SENDERS),
                runner().admin().standingOrders(),
                now);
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
                .ifPresent(warning -> notices.add(warning + moveWarning()));
        return notices;
    }

    /** Without either setting, each context path has a data folder of its own. */
    private String moveWarning() {
        Settings settings = server().settings();
        StayCounts counts = runner().store().counts();
        long held = counts.running() + counts.stranded();
        return held == 0
                        || settings.dataDir().isPresent()
                        || settings.databaseUrl().isPresent()
                ? ""
                : ". As ROOT.war it would use another data folder, and leave " + Formats.count(held, "program")
                        + " behind. To keep them, undeploy it first, and set the new one's data-dir to the folder"
                        + " that the server's log named when this one started";
    }
}
