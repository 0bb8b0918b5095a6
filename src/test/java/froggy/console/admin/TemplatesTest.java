package froggy.console.admin;

import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.NEVER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.console.program.ProgramPage;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.server.run.ActionResult;
import froggy.server.run.BulkResult;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.status.AdminAction;
import froggy.server.status.BusyNameFinder.BusyName;
import froggy.server.status.ListParameters;
import froggy.server.status.PeerMap;
import froggy.server.status.StatusPage;
import froggy.server.status.StayCard;
import froggy.server.status.StaySnapshot;
import froggy.server.status.StopOverview;
import froggy.server.store.TrafficCounter.PeerTraffic;
import froggy.server.web.support.Response;
import froggy.testing.Stays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Renders pages in states that are hard to produce on a live server. */
class TemplatesTest {
    private static final String LONG_HOST = ("h".repeat(62) + ".").repeat(3) + "localhost";

    @Test
    void theStatusPageStaysSmallWhateverIsOnIt() {
        for (String costly : List.of("\u0000", "\"", "&")) {
            String text = costly.repeat(4096);
            Program program = new Program(text, text, Kont.seq(List.of(new Exp.Goto(LONG_HOST, 65535)), Kont.DONE));
            Stay stay = Stays.stay(program, new StayState.Stranded(new RetryState(0, 9, text, true)), NEVER);
            Page<StayCard> cards = new Page<>(
                    Collections.nCopies(StatusPage.SIZE, new StayCard(StaySnapshot.of(stay, 0))),
                    OptionalLong.of(3),
                    OptionalLong.of(1),
                    OptionalLong.of(1_000_000));
            List<PeerTraffic> peers = IntStream.range(0, 256)
                    .mapToObj(port -> new PeerTraffic("p".repeat(990) + port, 1L << 40, 1L << 40, text))
                    .toList();
            ListParameters parameters =
                    new ListParameters(StayList.STRANDED, "\u20ac".repeat(ListParameters.MAX_NAME_LENGTH), null, 2);
            StayCounts counts = new StayCounts(1_000_000, 0, 1_000_000, 1000);
            StatusPage page = new StatusPage(
                    "http://localhost:8054/",
                    new StatusPage.ProgramsTab(parameters, cards),
                    counts,
                    0,
                    PeerMap.of(peers, ""),
                    stopOverview(text),
                    List.of(),
                    /* hasRoster= */ false);

            String html = page.render().body();

            assertThat(html.getBytes(UTF_8).length).isLessThan(200_000);
            assertThat(html).contains("1,000,000", "256 peers", "and 226 more");
        }
    }

    private static StopOverview stopOverview(String text) {
        Sender sender = new Sender("2001:db8:0:1::/64");
        return new StopOverview(
                Optional.of(new BusyName(text, 9000)),
                Collections.nCopies(StopOverview.TOP_SENDERS, new SenderCount(sender, 200_000)),
                Collections.nCopies(10, new StandingOrder(1, new Selector(text, sender), 1, 1)),
                0);
    }

    @Test
    void aProgramsPageStaysSmallWhateverItsMoods() {
        Exp[] steps = IntStream.range(0, 40)
                .mapToObj(i -> seq(mood(i + "\u0000".repeat(4000)), sleep(1)))
                .toArray(Exp[]::new);
        ProgramPage page = ProgramPage.of(Stays.running(program("\u0000".repeat(4096), steps)), 0);

        assertThat(page.render(List.of()).body()).hasSizeLessThan(200_000).contains("This is only the beginning");
    }

    @Test
    void aStopSaysWhenAProgramGotAwayOrItIsNotOnDisk() {
        String gotAway = stopped(new BulkResult(2, 0, 1, 0, Optional.empty(), true));
        String unsaved = stopped(new BulkResult(2, 0, 0, 0, Optional.empty(), false));
        String inDoubt = stopped(new BulkResult(0, 1, 0, 1, Optional.empty(), true));

        assertThat(gotAway).contains("Not all stopped", "too late for 1 program", "Only a standing order");
        assertThat(unsaved).contains("Cancelled 2 running programs", "not on disk yet");
        assertThat(inDoubt).contains("Stopped here", "may have arrived");
    }

    private static String stopped(BulkResult result) {
        return AdminPages.stopped(
                        new StopReport(Selector.named("Ada"), result, Optional.empty(), 0, Optional.empty(), 0))
                .body();
    }

    @Test
    void theQuestionAndTheLateAnswerSayThatAProgramMayHaveArrived() {
        Program program = program("Ada", new Exp.Goto("localhost", 8055));
        Stay stay = Stays.stay(program, new StayState.Stranded(new RetryState(0, 9, "no answer", true)), NEVER);
        StayCard card = new StayCard(StaySnapshot.of(stay, 0));

        for (Response page : List.of(
                AdminPages.confirmAction(AdminAction.DISCARD, card), AdminPages.tooLate(AdminAction.CANCEL, card))) {
            Element warning = Jsoup.parse(page.body()).expectFirst("#elsewhere");
            assertThat(warning.text()).startsWith("Ada may have arrived at localhost:8055");
            assertThat(warning.select("a").attr("href")).isEqualTo("http://localhost:8055/status.html");
        }
    }

    @Test
    void anActionSaysWhenItIsNotOnDisk() {
        Stay stay = Stays.stay(program("Ada", sleep(9)), new StayState.Ended(1, Ending.CANCELLED, ""), NEVER);

        Response answer = ActionServlet.response(new ActionResult.Done(stay, false));

        assertThat(Jsoup.parse(answer.body()).select("#detail").text()).contains("not on disk yet");
    }
}
