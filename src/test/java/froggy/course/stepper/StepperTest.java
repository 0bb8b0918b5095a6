package froggy.course.stepper;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Wild;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import froggy.syntax.text.FrogPrinter;
import froggy.syntax.text.SourceMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class StepperTest {

    @Test
    void saysWhatEachStepDidToTheFrames() {
        List<Step> steps = all(Stepper.bounded(program("Ada", loop(2, hop(1)), sleep(1))));

        assertThat(steps)
                .map(step -> step.frames(20).stream()
                        .map(frame -> frame.head() + (frame.change() == Frame.Change.NONE ? "" : " " + frame.change()))
                        .toList()
                        .toString())
                .containsExactly(
                        "[seq-k, base-k]",
                        "[seq-k CHANGED, base-k]",
                        "[loop-k 2 PUSHED, seq-k, base-k]",
                        "[loop-k 1 CHANGED, seq-k, base-k]",
                        "[loop-k 1, seq-k, base-k]",
                        "[loop-k 1 POPPED, seq-k, base-k]",
                        "[seq-k, base-k]",
                        "[seq-k POPPED, base-k]",
                        "[base-k]");
        assertThat(steps.get(3).server()).isEqualTo("the first server");
        assertThat(steps.get(4).server()).isEqualTo("127.0.0.1:1");
        assertThat(steps.get(8).time()).isEqualTo("1 s");
    }

    @Test
    void marksTheRightOneAmongEqualExpressions() {
        String text = "; (sleep 1)\n(sleep 1) #;(sleep 1) [loop 1 (sleep 1) (seq (sleep 1))]";
        Program program = ProgramReader.STANDARD.readSource(text, "Ada").program();
        SourceMap map = new SourceMap(text, program);

        assertThat(expressionsRun(program))
                .map(exp -> map.find(exp).orElseThrow())
                .map(range -> range.start() + " " + text.substring(range.start(), range.end()))
                .containsExactly(
                        "12 (sleep 1)",
                        "34 [loop 1 (sleep 1) (seq (sleep 1))]",
                        "42 (sleep 1) (seq (sleep 1))",
                        "42 (sleep 1)",
                        "52 (seq (sleep 1))",
                        "57 (sleep 1)");
    }

    @Property(tries = 100, seed = "13")
    void findsEveryExpressionOfAContinuationInItsPrintedText(@ForAll(supplier = Wild.class) Program generated) {
        Program program =
                ProgramReader.STANDARD.readSource(Json.write(generated), "").program();
        String text = FrogPrinter.print(program.kont());
        for (Exp exp : expressionsRun(program)) {
            SourceMap.Range range = new SourceMap(text, program).find(exp).orElseThrow();
            Program marked = ProgramReader.STANDARD
                    .readSource(text.substring(range.start(), range.end()), "")
                    .program();
            List<Exp> found = Kont.expressions(marked.kont());
            assertThat(found.size() == 1 ? found.get(0) : new Exp.Seq(found)).isEqualTo(exp);
        }
    }

    @Test
    void stopsAtTheLimitsOnStepsAndOnWork() {
        assertStops(program("Busy", loop(Long.MAX_VALUE, seq())), Stepper.Stop.STEP_LIMIT, 10_000);
        Exp wide = new Exp.Seq(Collections.nCopies(40_000, seq()));
        assertStops(program("Wide", wide), Stepper.Stop.WORK_LIMIT, 253);
    }

    @Test
    void stopsWhereAServerWouldNeverWake() {
        Exp twoCenturies = sleep("6.3e9");
        assertStops(program("Ada", twoCenturies, twoCenturies, hop(1)), Stepper.Stop.NEVER_WAKES, 4);
        assertStops(program("Ada", twoCenturies, hop(1), twoCenturies), Stepper.Stop.FINISHED, 6);
    }

    @Test
    void cutsAFrameShortWithoutSplittingACharacter() {
        assertThat(FrogPrinter.excerpt(List.of(mood("🐸".repeat(9)), sleep(1)), 13))
                .isEqualTo("(set-mood \"🐸🐸...");
        assertThat(FrogPrinter.excerpt(List.of(loop(2, sleep(1), seq()), seq()), 30))
                .isEqualTo("(loop 2 (sleep 1) (seq)) (seq)");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellReadsTheCurlLineAsPlainWords() throws IOException {
        Program program = new Program("'; echo $(id) `id` \\' !! \"\n\u007f\u001b é", "it's", Kont.DONE);
        String line = new GotoRequest(new Exp.Goto("::1", 8055), program).curl();

        Process shell = new ProcessBuilder("sh", "-c", "curl() { printf '%s\\n' \"$@\"; }; " + line).start();
        List<String> words =
                new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();

        assertThat(line).matches("[ -~]+");
        assertThat(words).hasSize(5).endsWith("http://[::1]:8055/run.html");
        assertThat(ProgramReader.STANDARD.readSource(words.get(3), "").program())
                .isEqualTo(program);
    }

    private static void assertStops(Program program, Stepper.Stop why, long steps) {
        Stepper stepper = Stepper.bounded(program);
        long taken = 0;
        while (stepper.advance()) {
            taken++;
        }
        assertThat(stepper.stop()).contains(why);
        assertThat(taken).isEqualTo(steps);
    }

    private static List<Exp> expressionsRun(Program program) {
        return all(Stepper.withLimit(program, 30)).stream()
                .map(Step::ran)
                .filter(Objects::nonNull)
                .toList();
    }

    private static List<Step> all(Stepper stepper) {
        List<Step> steps = new ArrayList<>();
        do {
            steps.add(stepper.current());
        } while (stepper.advance());
        return steps;
    }
}
