package froggy.web.view;

import froggy.host.Hop;
import froggy.host.Origin;
import froggy.host.Reach;
import froggy.host.State;
import froggy.host.Stay;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.syntax.PackedProgram;
import java.util.UUID;

/** Stays in any state, all of which arrived at time 0. */
public final class Stays {
    private Stays() {}

    public static Stay running(Program program) {
        return stay(program, State.RUNNING, Nanos.NEVER);
    }

    public static Stay stay(Program program, State state, long due) {
        Origin origin = new Origin(Reach.LOOPBACK, "127.0.0.1", "http://localhost:8054/");
        return new Stay(1, PackedProgram.of(program), 0, origin, new Hop(new UUID(1, 2), 0, null), state, due, 0);
    }
}
