package froggy.web.view;

import froggy.host.stay.Hop;
import froggy.host.stay.Origin;
import froggy.host.stay.Reach;
import froggy.host.stay.Stay;
import froggy.host.stay.StayState;
import froggy.lang.Nanos;
import froggy.lang.Program;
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
