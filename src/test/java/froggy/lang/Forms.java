package froggy.lang;

import java.math.BigDecimal;
import java.util.List;

/** Short names for writing programs in tests. */
public final class Forms {
    private Forms() {}

    public static Program program(String name, Exp... steps) {
        return new Program(name, "new", new Kont.SeqK(List.of(steps), Kont.DONE));
    }

    public static Exp sleep(String seconds) {
        return new Exp.Sleep(new BigDecimal(seconds));
    }

    public static Exp sleep(long seconds) {
        return new Exp.Sleep(BigDecimal.valueOf(seconds));
    }

    public static Exp mood(String mood) {
        return new Exp.SetMood(mood);
    }

    public static Exp seq(Exp... steps) {
        return new Exp.Seq(List.of(steps));
    }

    public static Exp loop(long count, Exp... body) {
        return new Exp.Loop(count, body.length == 1 ? body[0] : seq(body));
    }

    public static Exp.Goto hop(int port) {
        return new Exp.Goto("127.0.0.1", port);
    }
}
