package froggy.testing;

import froggy.lang.Program;
import froggy.server.run.Arrival;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Reach;
import java.util.UUID;

/** The ways for a program to come in, from loopback. */
public final class SampleArrivals {
    public static final Origin LOCAL = new Origin(Reach.LOOPBACK, "127.0.0.1", "http://localhost:8054/");

    private SampleArrivals() {}

    public static Arrival plain(Program program) {
        return new Arrival(program, LOCAL, null, null);
    }

    /** From another address, which is only a label: nothing connects to it. */
    public static Arrival from(String sender, Program program) {
        return new Arrival(program, new Origin(LOCAL.reach(), sender, LOCAL.home()), null, null);
    }

    public static Arrival keyed(Program program, String key) {
        return new Arrival(program, LOCAL, null, key);
    }

    public static Arrival hopped(Program program, UUID journey, long number) {
        return new Arrival(program, LOCAL, new Hop(journey, number, "http://localhost:8055/program.html?id=1"), null);
    }
}
