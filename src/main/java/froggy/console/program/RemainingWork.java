package froggy.console.program;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.run.stay.Stay;
import froggy.server.status.StaySnapshot;
import froggy.server.web.support.HttpStatusException;
import froggy.syntax.BadProgramException;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Footprint;
import froggy.syntax.json.Json;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** The work that a stay has left, as a program of its own. At a goto, it is the program that is sent. */
final class RemainingWork {
    private static final BigDecimal ENDLESS_SLEEP = new BigDecimal("1e30");

    private RemainingWork() {}

    /** The rest of the current sleep is rounded up to a multiple of {@code unitNanos}. */
    static Program of(Stay stay, Program program, long now, long unitNanos) {
        Moment moment = StaySnapshot.moment(stay, program, now);
        Kont rest = moment instanceof Moment.Leaving leaving ? leaving.rest() : Kont.DONE;
        if (moment instanceof Moment.Asleep asleep) {
            long left = Nanos.plus(StaySnapshot.until(asleep.time(), stay.elapsed(now)), unitNanos - 1);
            BigDecimal seconds = left == Nanos.NEVER ? ENDLESS_SLEEP : BigDecimal.valueOf(left - left % unitNanos, 9);
            rest = prepend(new Exp.Sleep(seconds), asleep.rest());
        }
        return new Program(program.name(), moment.mood(), rest);
    }

    /** Adds to the first frame where it can, since another frame might take the program over the limit on depth. */
    private static Kont prepend(Exp first, Kont rest) {
        return rest instanceof Kont.SeqK frame
                ? Kont.seq(
                        Stream.concat(Stream.of(first), frame.steps().stream()).toList(), frame.next())
                : Kont.seq(List.of(first), rest);
    }

    /**
     * JSON that run.html accepts.
     *
     * @throws HttpStatusException if the work has outgrown the limits, which it can do between gotos
     */
    static String json(Stay stay, long now, ProgramReader reader) {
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
