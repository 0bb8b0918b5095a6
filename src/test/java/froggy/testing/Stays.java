package froggy.testing;

import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.syntax.packed.PackedProgram;
import java.util.UUID;

/** Stays in any state, all of which arrived at time 0. */
public final class Stays {
    private Stays() {}

    public static Stay running(Program program) {
        return stay(program, StayState.RUNNING, Nanos.NEVER);
    }

    public static Stay stay(Program program, StayState state, long due) {
        Origin origin = new Origin(Reach.LOOPBACK, "127.0.0.1", "http://localhost:8054/");
        return new Stay(1, PackedProgram.of(program), 0, origin, new Hop(new UUID(1, 2), 0, null), state, due, 0);
    }
}
