package froggy.testing;

import froggy.host.Arrival;
import froggy.host.stay.Hop;
import froggy.host.stay.Origin;
import froggy.host.stay.Reach;
import froggy.lang.Program;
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
