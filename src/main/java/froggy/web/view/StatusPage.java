package froggy.web.view;

import froggy.host.stay.Page;
import froggy.host.stay.StayCounts;
import froggy.host.stay.StayList;
import java.util.List;

/**
 * All that status.html shows.
 *
 * @param home this server's URL
 * @param notices what the operator should mend
 */
public record StatusPage(
        String home,
        ListParameters parameters,
        StayCounts counts,
        Page<StayCard> cards,
        PeerMap peerMap,
        List<String> notices) {
    /** Programs on a page: it fills rows of two, three or four. */
    public static final int SIZE = 24;

    private static final String PATH = "status.html";

    public static String title(StayList list) {
        return switch (list) {
            case RUNNING -> "Running";
            case STRANDED -> "Stranded";
            case HISTORY -> "History";
        };
    }

    public boolean hasNoPrograms() {
        return counts.running() + counts.stranded() + counts.history() == 0;
    }

    public String link(StayList list) {
        return parameters.firstPageOf(list).link(PATH);
    }

    public String olderLink() {
        return parameters.pageAfter(cards.next().orElseThrow()).link(PATH);
    }
}
