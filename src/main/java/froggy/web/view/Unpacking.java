package froggy.web.view;

import froggy.host.stay.Stay;
import froggy.lang.Program;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Unpacks large programs two at a time, so that a class full of watchers cannot fill the heap with copies. */
final class Unpacking {
    private static final int LARGE_BYTES = 8 * 1024;
    private static final Semaphore TURNS = new Semaphore(2, true);

    private Unpacking() {}

    /** The result should not keep the program. */
    static <T> T of(Stay stay, Function<Program, T> use) {
        if (stay.program().size() < LARGE_BYTES) {
            return use.apply(stay.program().unpack());
        }
        TURNS.acquireUninterruptibly();
        try {
            return use.apply(stay.program().unpack());
        } finally {
            TURNS.release();
        }
    }
}
