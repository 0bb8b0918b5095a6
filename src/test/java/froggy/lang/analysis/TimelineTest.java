package froggy.lang.analysis;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Small;
import froggy.lang.ProgramArbitraries.Wild;
import froggy.lang.ReferenceRunner;
import froggy.lang.analysis.Timeline.Span;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimelineTest {

    @Property(seed = "8054", tries = 2000)
    void agreesWithTheReferenceInterpreter(
            @ForAll(supplier = Small.class) Program program,
            @ForAll @IntRange(max = 10) int from,
            @ForAll @IntRange(min = 1, max = 12) int most) {
        List<Span> all = naiveSpans(program, from);

        assertThat(Timeline.of(program, from, most))
                .isEqualTo(new Timeline(all.subList(0, Math.min(most, all.size())), all.size() > most));
        assertThat(Timeline.moods(program))
                .isEqualTo(naiveSpans(program, 0).stream()
                        .map(Span::mood)
                        .distinct()
                        .toList());
    }

    @Property(seed = "8054", tries = 1000)
    void agreesWithTheInterpreterWhateverTheCounts(@ForAll(supplier = Wild.class) Program program) {
        Timeline timeline = Timeline.of(program, 0, 20);

        for (Span span : timeline.spans()) {
            assertThat(Interpreter.advance(program, span.start()).mood()).isEqualTo(span.mood());
            assertThat(Interpreter.advance(program, span.end() - 1).mood()).isEqualTo(span.mood());
        }
        assertThat(timeline.end() < Interpreter.end(program).time()).isEqualTo(timeline.truncated());
    }

    @Test
    void passesDeepLoopsThatKeepToOneMoodInOneStep() {
        Exp flicker = mood("unseen");
        for (int depth = 0; depth < 60; depth++) {
            flicker = loop(Long.MAX_VALUE, flicker, mood("steady"));
        }
        Program program = program("Ada", sleep(1), loop(1_000_000_000, sleep("1e-9"), flicker), hop(1), sleep(5));

        assertThat(Timeline.of(program, 0, 5).spans())
                .containsExactly(new Span("new", 0, SECOND + 1), new Span("steady", SECOND + 1, 2 * SECOND));
    }

    @Test
    void endsWithASleepThatNeverDoes() {
        Program program = program("Rip", sleep(1), mood("gone"), sleep("1e30"), mood("awake"), sleep(1));

        assertThat(Timeline.of(program, 0, 2))
                .isEqualTo(new Timeline(List.of(new Span("new", 0, SECOND), new Span("gone", SECOND, NEVER)), false));
        assertThat(Timeline.moods(program)).containsExactly("new", "gone");
    }

    private static List<Span> naiveSpans(Program program, long from) {
        List<Span> spans = new ArrayList<>();
        long time = from;
        while (ReferenceRunner.advance(program, time) instanceof Moment.Asleep asleep) {
            boolean same =
                    !spans.isEmpty() && spans.get(spans.size() - 1).mood().equals(asleep.mood());
            spans.add(new Span(
                    asleep.mood(), same ? spans.remove(spans.size() - 1).start() : time, asleep.time()));
            time = asleep.time();
        }
        return spans;
    }
}
