package froggy.course.check.scenario;

import static froggy.course.check.scenario.Scenario.ada;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.syntax.Limits;
import froggy.syntax.json.Json;
import java.util.Collections;
import java.util.List;

/** The texts and programs with which a {@link Liberty} is tried. */
public final class Samples {
    /** The largest body that a server must accept, and so the largest that it may send. */
    public static final int MAX_BODY_BYTES = 128 << 10;

    public static final String NON_ASCII = "Zoë 蛙 🐸";
    public static final String NEEDS_ESCAPES = " say \"hi\" \\ <b>&\n100% a+b";
    public static final String LONG_TEXT = "ribbit... ".repeat(99) + "ribbit!!!!";

    static final String DEPTH_ADVICE = "If a large body works, raise your JSON library's limit on nesting to "
            + (2 * Limits.DEPTH + 10) + ": each form takes two levels.";

    static final Kont.SeqK NAP = (Kont.SeqK) Scenario.parse("(sleep 0.5)");
    static final Exp NEVER_RUN = new Exp.Seq(Scenario.steps("(set-mood \"wrong\") (sleep 0.5)"));

    /** Ada is calm already, so this takes room but changes nothing. */
    private static final Exp FILLER = new Exp.SetMood("calm");

    private Samples() {}

    static Scenario nonAscii() {
        return Scenario.of(Scenario.sleeper(NON_ASCII, NON_ASCII, 0.5));
    }

    static Scenario twoLoops() {
        List<Exp> steps = Scenario.steps("(sleep 0.125) (loop 2 (sleep 0.125))");
        return ada(new Kont.LoopK(2, steps.get(0), Kont.seq(steps.subList(1, 2), Kont.DONE)));
    }

    /** A few long steps, so that only its bytes can be too many. */
    static Scenario large() {
        Exp step = new Exp.SetMood(LONG_TEXT);
        int stepBytes = Json.write(step).length() + 1;
        return ada(Kont.seq(
                Collections.nCopies(MAX_BODY_BYTES / stepBytes - 1, step), new Kont.SeqK(List.of(FILLER), NAP)));
    }

    static Scenario deepFrames() {
        Kont kont = NAP;
        for (int depth = Limits.TOP_LEVEL_DEPTH; depth < Limits.DEPTH; depth++) {
            kont = new Kont.SeqK(List.of(FILLER), kont);
        }
        return ada(kont);
    }

    static Scenario deepExpressions() {
        Exp exp = NAP.steps().get(0);
        for (int depth = Limits.TOP_LEVEL_DEPTH; depth < Limits.DEPTH; depth++) {
            exp = new Exp.Seq(List.of(exp));
        }
        return ada(Kont.seq(List.of(exp), Kont.DONE));
    }
}
