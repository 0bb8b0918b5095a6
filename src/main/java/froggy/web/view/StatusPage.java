package froggy.web.view;

import froggy.host.stay.StayCounts;
import froggy.host.stay.StayList;
import froggy.host.stay.StayQuery.Page;
import java.util.List;

/**
 * All that status.html shows.
 *
 * @param home this server's URL
 * @param notices warnings for the operator
 */
public record StatusPage(
        String home,
        ListParameters parameters,
        StayCounts counts,
        Page<StayCard> cards,
        PeerMap peerMap,
        List<String> notices) {
    /** Programs on one page. This number fills rows of two, three or four. */
    public static final int SIZE = 24;

    public boolean hasNoPrograms() {
        return counts.running() + counts.stranded() + counts.history() == 0;
    }

    public String link(StayList list) {
        return parameters.firstPageOf(list).link("status.html");
    }

    public String olderLink() {
        return parameters.pageAfter(cards.next().orElseThrow()).link("status.html");
    }
}
