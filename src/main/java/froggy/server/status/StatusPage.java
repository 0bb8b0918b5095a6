package froggy.server.status;

import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import gg.jte.generated.precompiled.server.JtestatusGenerated;
import java.util.List;

/**
 * All that status.html shows.
 *
 * @param home this server's URL
 * @param refusalCount how many entries the tab Refused has
 * @param notices warnings for the operator
 */
public record StatusPage(
        String home,
        Tab tab,
        StayCounts counts,
        int refusalCount,
        PeerMap peerMap,
        StopOverview stopOverview,
        List<String> notices,
        boolean hasRoster) {
    /** Programs on one page. This number fills rows of two, three or four. */
    public static final int SIZE = 24;

    /** What the open tab holds. */
    public sealed interface Tab {}

    public record ProgramsTab(ListParameters parameters, Page<StayCard> cards) implements Tab {

        public String newerLink() {
            return parameters.pageAfter(cards.previous().orElseThrow()).link("status.html");
        }

        public String olderLink() {
            return parameters.pageAfter(cards.next().orElseThrow()).link("status.html");
        }
    }

    public record RefusedTab(List<RefusalCard> cards) implements Tab {}

    public Response render() {
        return Templates.page(200, out -> JtestatusGenerated.render(out, null, this));
    }

    public boolean hasNoPrograms() {
        return counts.running() + counts.stranded() + counts.history() == 0;
    }

    public boolean shows(StayList list) {
        return tab instanceof ProgramsTab programs && programs.parameters().list() == list;
    }

    /** The first page of that list, with the same search. */
    public String link(StayList list) {
        ListParameters search = tab instanceof ProgramsTab programs
                ? programs.parameters()
                : new ListParameters(list, "", null, StayQuery.START);
        return search.in(list).link("status.html");
    }
}
