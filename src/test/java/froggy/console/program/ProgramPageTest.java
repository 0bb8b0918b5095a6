package froggy.console.program;

import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.SECOND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Small;
import froggy.server.web.support.HttpStatusException;
import froggy.syntax.ProgramReader;
import froggy.testing.Stays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ProgramPageTest {

    @Test
    void marksThePresentAmongTheMoods() {
        MoodChart chart = page(program("Ada", sleep(10), mood("up"), sleep(30)), 20 * SECOND)
                .chart();

        assertThat(chart.isPartial()).isFalse();
        assertThat(chart.timeline().spans()).map(chart::width).containsExactly("25.00%", "75.00%");
        assertThat(chart.timeline().spans()).map(chart::isCurrent).containsExactly(false, true);
        assertThat(chart.x(chart.time())).isEqualTo("50.00%");
    }

    @Test
    void drawsTheStretchThatHoldsThePresentWhenMoodsAreCountless() {
        Exp slow = loop(100, mood("up"), sleep(10), mood("down"), sleep(10));
        Exp fast = loop(Long.MAX_VALUE, mood("on"), sleep("1e-9"), mood("off"), sleep("1e-9"));

        for (long now : List.of(0L, 1234 * SECOND, 400 * DAY)) {
            MoodChart chart = page(program("Blinker", slow, fast), now).chart();
            assertThat(chart.moods()).containsExactly("up", "down", "on", "off");
            assertThat(chart.timeline().spans())
                    .hasSize(24)
                    .filteredOn(chart::isCurrent)
                    .hasSize(1);
        }
    }

    @Test
    void keepsTheMarkerOnTheBarInASleepWithoutEnd() {
        MoodChart chart = page(program("Rip", sleep(1), mood("gone"), sleep("1e30")), 9000 * DAY)
                .chart();

        assertThat(chart.x(chart.time())).isEqualTo("71.43%");
    }

    @Test
    void showsTheWorkThatIsLeft() {
        CodeExcerpt work = page(program("Ada", loop(3, sleep(10), mood("a \"b\" (c)"))), 12 * SECOND)
                .work();

        assertThat(work.truncated()).isFalse();
        assertThat(String.join(
                        "", work.tokens().stream().map(CodeExcerpt.Token::text).toList()))
                .isEqualTo("""
                (sleep 8)
                (set-mood "a \\"b\\" (c)")
                (loop 1 (sleep 10) (set-mood "a \\"b\\" (c)"))""");
    }

    @Property(seed = "8054", tries = 500)
    void theDownloadCarriesOnWhereTheProgramIs(
            @ForAll(supplier = Small.class) Program program, @ForAll @IntRange(max = 20) int now) {
        String json = RemainingWork.json(Stays.running(program), now, ProgramReader.STANDARD);
        Program rest =
                ProgramReader.STANDARD.readBody(json.getBytes(UTF_8), null).program();

        Moment moment = Interpreter.advance(program, now);
        if (moment instanceof Moment.Asleep) {
            assertThat(Interpreter.end(rest).time())
                    .isEqualTo(Interpreter.end(program).time() - now);
            for (int later = 0; later < 20; later++) {
                assertThat(Interpreter.advance(rest, later).mood())
                        .isEqualTo(Interpreter.advance(program, now + later).mood());
            }
        } else {
            Kont left = moment instanceof Moment.Leaving leaving ? leaving.rest() : Kont.DONE;
            assertThat(rest).isEqualTo(new Program(program.name(), moment.mood(), left));
        }
    }

    @Test
    void copesWithWorkThatHasGrownAHundredfold() {
        Exp body = new Exp.Seq(Collections.nCopies(20_000, sleep(1)));
        for (int depth = 0; depth < 150; depth++) {
            body = loop(2, body);
        }
        Program program = program("Onion", body);

        CodeExcerpt work = page(program, SECOND).work();
        assertThat(work.truncated()).isTrue();
        assertThat(work.tokens()).hasSizeLessThan(1000);
        assertThatThrownBy(() -> RemainingWork.json(Stays.running(program), SECOND, ProgramReader.STANDARD))
                .isInstanceOf(HttpStatusException.class)
                .hasMessageEndingWith("It is over the limit of 1048576 bytes");
    }

    private static ProgramPage page(Program program, long now) {
        return ProgramPage.of(Stays.running(program), now);
    }
}
