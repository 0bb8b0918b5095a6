package froggy.web.view;

import froggy.host.stay.Stay;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.syntax.BadProgramException;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Footprint;
import froggy.syntax.json.Json;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The work that a stay has left, as a program of its own. At a goto, that is just what travels. */
public final class RemainingWork {
    private static final BigDecimal FOR_EVER = new BigDecimal("1e30");

    private RemainingWork() {}

    /** What is left of a sleep is rounded up to a whole {@code step} of nanoseconds. */
    static Program of(Stay stay, Program program, long now, long step) {
        Moment moment = StaySnapshot.moment(stay, program, now);
        Kont rest = moment instanceof Moment.Leaving leaving ? leaving.rest() : Kont.DONE;
        if (moment instanceof Moment.Asleep asleep) {
            long left = Nanos.plus(StaySnapshot.until(asleep.time(), stay.elapsed(now)), step - 1);
            BigDecimal seconds = left == Nanos.NEVER ? FOR_EVER : BigDecimal.valueOf(left - left % step, 9);
            rest = prepend(new Exp.Sleep(seconds), asleep.rest());
        }
        return new Program(program.name(), moment.mood(), rest);
    }

    /** Joins the first frame where it can, since one more might take the program over the limit on depth. */
    private static Kont prepend(Exp first, Kont rest) {
        List<Exp> steps = new ArrayList<>(List.of(first));
        if (rest instanceof Kont.SeqK frame) {
            steps.addAll(frame.steps());
            return Kont.seq(steps, frame.next());
        }
        return Kont.seq(steps, rest);
    }

    /**
     * JSON that run.html accepts.
     *
     * @throws HttpStatusException if the work has outgrown the limits, which it can do between gotos
     */
    public static String json(Stay stay, long now, ProgramReader reader) {
        Program rest = of(stay, stay.program().unpack(), now, 1);
        if (Footprint.bytesNow(rest) > reader.maxBytes()) {
            throw tooLarge("It is over the limit of " + reader.maxBytes() + " bytes");
        }
        String json = Json.write(rest);
        try {
            reader.readBody(json.getBytes(StandardCharsets.US_ASCII), null);
        } catch (BadProgramException bad) {
            throw tooLarge(bad.problem());
        }
        return json;
    }

    private static HttpStatusException tooLarge(String problem) {
        return new HttpStatusException(
                409,
                "Just now the remaining work is more than run.html takes, as each loop repeats its body. " + problem);
    }
}
