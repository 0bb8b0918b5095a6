package froggy.server.store;

import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.SampleArrivals.hopped;
import static froggy.testing.SampleArrivals.keyed;
import static froggy.testing.SampleArrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.server.run.ActionResult;
import froggy.server.run.AdmissionResult;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.run.stay.StayState;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every store must do for programs that arrive, sleep and end. */
public abstract class StaysContract extends StoreFixture {
    private static final Program NAP = program("nap", sleep(1000));

    @BeforeEach
    final void begin() {
        start();
    }

    @Test
    void listsAProgramFromItsAnswerToTheNanosecondOfItsEnd() {
        long id = run(program("Ada", sleep(1), mood("late"), sleep(1)));
        assertThat(moods()).containsExactly("Ada: new");

        time.pass(2 * SECOND - 1);
        assertThat(moods()).containsExactly("Ada: late");

        time.pass(1);
        assertThat(moods()).isEmpty();
        time.pass(SECOND);
        StayState.Ended end = untilState(id, StayState.Ended.class);
        assertThat(end.how()).isEqualTo(StayState.Ending.FINISHED);
        assertThat(end.time() - runner.store().find(id).orElseThrow().arrival()).isEqualTo(2 * SECOND);
        assertThat(runner.store().counts()).isEqualTo(new StayCounts(0, 0, 0, 1));
    }

    @Test
    void countsTimeSpentDownAsSlept() throws Exception {
        run(program("long", loop(100, mood("tick"), sleep(1), mood("tock"), sleep(1))));
        long brief = run(program("brief", sleep(5)));
        run(program("for ever", sleep("1e30")));

        restart(51 * SECOND);

        assertThat(moods()).containsExactly("long: tock", "for ever: new");
        untilState(brief, StayState.Ended.class);
    }

    @Test
    void givesBackAnyTextAndAnySize() throws Exception {
        String odd = "\0'\"; DROP TABLE stays; %_\\ \ud83d\udc38 \ud800";
        Program large = program(
                odd,
                loop(2, Stream.generate(() -> mood("x".repeat(4000))).limit(100).toArray(Exp[]::new)),
                mood(odd),
                sleep(9));
        long id = run(large);
        Stay before = runner.store().find(id).orElseThrow();

        restart(0);

        assertThat(runner.store().find(id)).contains(before);
        assertThat(before.program().unpack()).isEqualTo(large);
        assertThat(moods()).containsExactly(odd + ": " + odd);
        assertThat(runner.store()
                        .page(new StayQuery(StayList.RUNNING, "\0'\"; drop", StayQuery.START, 9), Stay::id)
                        .items())
                .containsExactly(id);
    }

    @Test
    void startsNothingForAHopThatItHasSeenOrPassed() throws Exception {
        UUID journey = UUID.randomUUID();
        long id = ((AdmissionResult.Started) admit(hopped(NAP, journey, 3))).id();
        restart(DAY);

        assertThat(admit(hopped(NAP, journey, 3))).isEqualTo(new AdmissionResult.Repeated(id));
        assertThat(admit(hopped(NAP, journey, 1))).isInstanceOf(AdmissionResult.Repeated.class);
        assertThat(moods()).isEmpty();
        assertThat(admit(hopped(NAP, journey, 5))).isInstanceOf(AdmissionResult.Started.class);
        assertThat(admit(hopped(NAP, UUID.randomUUID(), 3))).isInstanceOf(AdmissionResult.Started.class);
    }

    @Test
    void startsOneOfManyThatComeTogetherUnderOneKey() {
        List<CompletableFuture<AdmissionResult>> answers =
                Stream.generate(() -> runner.admit(keyed(NAP, "k"))).limit(20).toList();

        assertThat(answers.stream().map(this::get).filter(AdmissionResult.Started.class::isInstance))
                .hasSize(1);
        assertThat(moods()).containsExactly("nap: new");
        assertThat(admit(keyed(program("other"), "k"))).isEqualTo(new AdmissionResult.KeyReused());
    }

    @Test
    void turnsAwayNewProgramsWhenFullButStillKnowsARepeat() throws Exception {
        maxPrograms = 3;
        restart(0);
        long first = ((AdmissionResult.Started) admit(keyed(NAP, "first"))).id();
        List<CompletableFuture<AdmissionResult>> answers =
                Stream.generate(() -> runner.admit(plain(NAP))).limit(9).toList();

        assertThat(answers.stream().map(this::get).filter(AdmissionResult.Started.class::isInstance))
                .hasSize(2);
        assertThat(admit(keyed(NAP, "new")))
                .isEqualTo(new AdmissionResult.Full("This server holds its limit of 3 programs (max-programs)"));
        assertThat(admit(keyed(NAP, "first"))).isEqualTo(new AdmissionResult.Repeated(first));

        get(runner.admin().cancel(first));
        assertThat(admit(keyed(NAP, "new"))).isInstanceOf(AdmissionResult.Started.class);
    }

    @Test
    void cancelsASleeperForGoodWithTheMoodThatItHad() throws Exception {
        long id = run(program("Ada", sleep(5), mood("never"), sleep(5)));

        assertThat(get(runner.admin().cancel(id)))
                .isInstanceOfSatisfying(
                        ActionResult.Done.class,
                        done -> assertThat(done.saved()).isTrue());
        restart(6 * SECOND);

        assertThat(((StayState.Ended) state(id)).how()).isEqualTo(StayState.Ending.CANCELLED);
        assertThat(runner.store().find(id).orElseThrow().moment(runner.now()).mood())
                .isEqualTo("new");
        assertThat(get(runner.admin().cancel(id))).isInstanceOf(ActionResult.TooLate.class);
        assertThat(get(runner.admin().cancel(id + 1))).isEqualTo(new ActionResult.NotFound());
    }

    @Test
    void keepsOnlyTheLastToEndAsHistory() throws Exception {
        history = 2;
        restart(0);
        long slow = run(program("slow", sleep(9)));
        long first = run(program("first", sleep(1)));
        long second = run(program("second", sleep(2)));
        for (long id : List.of(first, second, slow)) {
            time.pass(id == slow ? 7 * SECOND : SECOND);
            untilState(id, StayState.Ended.class);
        }
        time.pass(2 * SECOND);
        until(() -> runner.store().find(first).isEmpty());
        restart(0);

        assertThat(names(StayList.HISTORY)).containsExactly("slow", "second");
        assertThat(runner.store().counts().history()).isEqualTo(2);
    }

    @Test
    void pagesNewestFirstAndSearchesByPartOfAName() {
        IntStream.range(0, 7).forEach(i -> run(program((i % 2 == 0 ? "Zoë " : "Bob ") + i, sleep(9))));

        Page<String> one = page("zOË", StayQuery.START);
        Page<String> two = page("zOË", one.next().orElseThrow());

        assertThat(one.items()).containsExactly("Zoë 6", "Zoë 4");
        assertThat(two.items()).containsExactly("Zoë 2", "Zoë 0");
        assertThat(two.next()).isEmpty();
        assertThat(page("%", StayQuery.START).items()).isEmpty();
    }

    @Test
    void countsTheMatchesAndPagesBack() {
        IntStream.range(0, 14).forEach(i -> run(program((i % 2 == 0 ? "Zoë " : "Bob ") + i, sleep(9))));

        Page<String> one = page("zoë", StayQuery.START);
        Page<String> two = page("zoë", one.next().orElseThrow());
        Page<String> three = page("zoë", two.next().orElseThrow());

        assertThat(List.of(one.matches(), three.matches())).containsOnly(OptionalLong.of(7));
        assertThat(page("zoë", three.previous().orElseThrow())).isEqualTo(two);
        assertThat(two.previous()).hasValue(StayQuery.START);
        assertThat(one.previous()).isEmpty();
        assertThat(page("", StayQuery.START).matches()).isEmpty();
    }

    @Test
    void searchesInAnyCaseAsUnicodeFoldsIt() {
        Map<String, List<String>> searchesByName = Map.of(
                "ΟΔΥΣΣΕΥΣ", List.of("ΟΔΥΣ", "οδυς", "ευσ"),
                "İpek", List.of("ipek", "IPEK", "İP"),
                "Işık", List.of("IŞIK", "ışık"),
                "Straße", List.of("STRASSE", "ẞ"),
                "ᾨδή\\317", List.of("ὠι", "\\3"),
                "ﬃ 𐐀", List.of("FI 𐐨"));
        searchesByName.keySet().forEach(name -> run(program(name, sleep(9))));

        searchesByName.forEach((name, searches) -> assertThat(searches)
                .allSatisfy(search -> assertThat(page(search, StayQuery.START).items())
                        .as(search)
                        .containsExactly(name)));
        assertThat(page("20", StayQuery.START).matches()).hasValue(0);
    }

    @Test
    void searchesBySender() {
        Sender sender = runner.store().find(run(NAP)).orElseThrow().origin().network();

        assertThat(Stream.of(sender, Sender.of("192.0.2.99"))
                        .map(from -> new StayQuery(StayList.RUNNING, "", from, StayQuery.START, 9))
                        .map(query ->
                                runner.store().page(query, Stay::id).matches().orElseThrow()))
                .containsExactly(1L, 0L);
    }

    @Test
    void listsMoreProgramsThanOneReadBrings() throws Exception {
        maxPrograms = 9999;
        restart(0);
        List<CompletableFuture<AdmissionResult>> answers = IntStream.range(0, 2500)
                .mapToObj(i -> runner.admit(plain(program("p" + i, sleep(9)))))
                .toList();
        get(CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new)));

        assertThat(moods())
                .isEqualTo(IntStream.range(0, 2500)
                        .mapToObj(i -> "p" + i + ": new")
                        .toList());
    }

    private Page<String> page(String name, long after) {
        return runner.store()
                .page(
                        new StayQuery(StayList.RUNNING, name, after, 2),
                        stay -> stay.program().name());
    }
}
