package froggy.testing;

import froggy.lang.Exp;
import froggy.lang.Forms;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Programs of a chosen size. */
public final class LargePrograms {
    private LargePrograms() {}

    /** These expressions, and then about this many bytes of moods. */
    public static Program ofSize(int bytes, Exp... first) {
        List<Exp> all = new ArrayList<>(List.of(first));
        all.addAll(Collections.nCopies(bytes / 1000, Forms.mood("x".repeat(970))));
        return Forms.program("large", all.toArray(Exp[]::new));
    }
}
