package froggy.web.view;

import froggy.host.Census;
import froggy.host.Page;
import froggy.host.Shelf;
import java.util.List;

/**
 * All that status.html shows.
 *
 * @param home this server's URL
 * @param notices what the operator should mend
 */
public record StatusPage(
        String home, Search search, Census census, Page<Card> cards, PondMap map, List<String> notices) {
    /** Programs on a page: it fills rows of two, three or four. */
    public static final int SIZE = 24;

    private static final String PATH = "status.html";

    public static String title(Shelf shelf) {
        return switch (shelf) {
            case RUNNING -> "Running";
            case STRANDED -> "Stranded";
            case HISTORY -> "History";
        };
    }

    public boolean isUnused() {
        return census.running() + census.stranded() + census.history() == 0;
    }

    public String link(Shelf shelf) {
        return search.on(shelf).link(PATH);
    }

    public String older() {
        return search.from(cards.next().orElseThrow()).link(PATH);
    }
}
