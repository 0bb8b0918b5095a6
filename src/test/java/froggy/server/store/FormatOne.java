package froggy.server.store;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;

import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What the fixtures in {@code stores/format-1} hold. They were written by the first release and are never
 * written again: each later one must still read them.
 */
final class FormatOne {
    static final Path FOLDER = Path.of("src/test/resources/stores/format-1");
    static final long ARRIVAL = 1_800_000_000_000_000_000L;
    static final UUID JOURNEY = UUID.fromString("00000000-0000-4000-8000-000000000001");
    static final String KEY = "a client's key";

    /** Every form. It came by hop 7 of {@link #JOURNEY}. */
    static final Program SLEEPER = new Program(
            "Zoë \ud83d\udc38",
            "new",
            new Kont.LoopK(
                    Long.MAX_VALUE,
                    loop(2, mood("dreaming"), sleep("1e30"), sleep("0.001"), hop(8055)),
                    new Kont.SeqK(List.of(mood("")), Kont.DONE)));

    /** It came with {@link #KEY}. */
    static final Program FINISHED = program("finished");

    /** By name. All but the two above are {@link #traveller}s. */
    static final Map<String, StayState> STATES = Map.of(
            SLEEPER.name(),
            StayState.RUNNING,
            "waiting",
            new StayState.Waiting(new RetryState(ARRIVAL, 1, "down", false)),
            "sent",
            new StayState.Sent(new RetryState(ARRIVAL, 1, "silence", true)),
            "stranded",
            new StayState.Stranded(new RetryState(ARRIVAL, 1, "refused", true)),
            "finished",
            new StayState.Ended(ARRIVAL, Ending.FINISHED, ""),
            "handed over",
            new StayState.Ended(ARRIVAL, Ending.HANDED_OVER, "http://localhost:8055/program.html?id=2"),
            "unconfirmed",
            new StayState.Ended(ARRIVAL, Ending.UNCONFIRMED, "silence"),
            "cancelled",
            new StayState.Ended(ARRIVAL, Ending.CANCELLED, ""),
            "discarded",
            new StayState.Ended(ARRIVAL, Ending.DISCARDED, ""));

    private FormatOne() {}

    static Program traveller(String name) {
        return program(name, hop(8055), sleep(1));
    }

    static Program named(String name) {
        return name.equals(SLEEPER.name()) ? SLEEPER : name.equals(FINISHED.name()) ? FINISHED : traveller(name);
    }

    static void copyEmbeddedTo(Path folder) throws IOException {
        Files.copy(FOLDER.resolve("froggy.db"), folder.resolve("froggy.db"));
    }
}
