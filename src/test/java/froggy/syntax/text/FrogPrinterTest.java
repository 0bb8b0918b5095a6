package froggy.syntax.text;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.syntax.json.Json;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrogPrinterTest {

    @Test
    void keepsWhatIsShortOnOneLine() {
        assertThat(FrogPrinter.print(program("Ada", loop(3, mood("off"), sleep(600)), seq())))
                .isEqualTo("(program \"Ada\" \"new\" (loop 3 (set-mood \"off\") (sleep 600)) (seq))");
    }

    @Test
    void indentsWhatIsLong() {
        Exp laps = loop(3, mood("off to see the world"), hop(8055), loop(2, seq(sleep("0.5"))));

        assertThat(FrogPrinter.print(program("Ada", laps, sleep(1)))).isEqualTo("""
                (program "Ada" "new"
                  (loop 3
                    (set-mood "off to see the world")
                    (goto "127.0.0.1" 8055)
                    (loop 2 (seq (sleep 0.5))))
                  (sleep 1))""");
    }

    @Test
    void printsFramesAsExpressions() {
        Kont kont = new Kont.SeqK(List.of(sleep(1), mood("a")), new Kont.LoopK(2, sleep(3), Kont.DONE));

        assertThat(FrogPrinter.print(kont)).isEqualTo("(sleep 1)\n(set-mood \"a\")\n(loop 2 (sleep 3))");
        assertThat(FrogPrinter.print(Kont.DONE)).isEqualTo("(seq)");
    }

    @Test
    void escapesWhatWouldActRatherThanShow() {
        assertThat(FrogPrinter.print(mood("é🐸\"\\\n\033\u202e\ud83d")))
                .isEqualTo("(set-mood \"é🐸\\\"\\\\\\n\\u001b\\u202e\\ud83d\")");
    }

    @Test
    void deepNestingDoesNotMultiplyTheSize() {
        Exp exp = new Exp.Seq(Collections.nCopies(1000, sleep(1)));
        for (int i = 0; i < 190; i++) {
            exp = seq(exp);
        }

        assertThat(FrogPrinter.print(exp)).hasSizeLessThan(2 * Json.write(exp).length());
    }
}
