package froggy.web.pages;

import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.NEVER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.host.Census;
import froggy.host.Page;
import froggy.host.Shelf;
import froggy.host.State;
import froggy.host.State.Ending;
import froggy.host.Stay;
import froggy.host.Traffic.Peer;
import froggy.host.Tries;
import froggy.host.Verdict;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.web.Answer;
import froggy.web.view.Action;
import froggy.web.view.Card;
import froggy.web.view.PondMap;
import froggy.web.view.ProgramPage;
import froggy.web.view.Search;
import froggy.web.view.Snapshot;
import froggy.web.view.StatusPage;
import froggy.web.view.Stays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** What a live server is hard to bring to. */
class TemplatesTest {
    private static final String LONG_HOST = ("h".repeat(62) + ".").repeat(3) + "localhost";

    @Test
    void theStatusPageStaysSmallWhateverIsOnIt() {
        for (String costly : List.of("\u0000", "\"", "&")) {
            String text = costly.repeat(4096);
            Program program = new Program(text, text, Kont.seq(List.of(new Exp.Goto(LONG_HOST, 65535)), Kont.DONE));
            Stay stay = Stays.stay(program, new State.Stranded(new Tries(0, 9, text, true)), NEVER);
            Page<Card> cards = new Page<>(
                    Collections.nCopies(StatusPage.SIZE, new Card(Snapshot.of(stay, 0))), OptionalLong.of(1));
            List<Peer> peers = IntStream.range(0, 256)
                    .mapToObj(port -> new Peer("p".repeat(990) + port, 1L << 40, 1L << 40, text))
                    .toList();
            Search search = new Search(Shelf.STRANDED, "\u20ac".repeat(Search.LONGEST_NAME), 2);
            Census census = new Census(1_000_000, 0, 1_000_000, 1000);
            StatusPage page =
                    new StatusPage("http://localhost:8054/", search, census, cards, PondMap.of(peers, ""), List.of());

            String html = Html.status(page).body();

            assertThat(html.getBytes(UTF_8).length).isLessThan(200_000);
            assertThat(html).contains("1,000,000", "256 peers", "and 226 more");
        }
    }

    @Test
    void aProgramsPageStaysSmallWhateverItsMoods() {
        Exp[] steps = IntStream.range(0, 40)
                .mapToObj(i -> seq(mood(i + "\u0000".repeat(4000)), sleep(1)))
                .toArray(Exp[]::new);
        ProgramPage page = ProgramPage.of(Stays.running(program("\u0000".repeat(4096), steps)), 0);

        assertThat(Html.program(page).body()).hasSizeLessThan(200_000).contains("This is only the beginning");
    }

    @Test
    void anActionSaysWhenItIsNotOnDisk() {
        Stay stay = Stays.stay(program("Ada", sleep(9)), new State.Ended(1, Ending.CANCELLED, ""), NEVER);

        Answer answer = ActionServlet.answer(Action.CANCEL, stay.id(), new Verdict.Done(stay, false), 2);

        assertThat(Jsoup.parse(answer.body()).select("#detail").text()).contains("not on disk yet");
    }
}
