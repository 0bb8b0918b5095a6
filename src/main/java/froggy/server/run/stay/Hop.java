package froggy.server.run.stay;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The identity of one hop, by which a receiver recognises a repeat.
 *
 * @param journey a secret of the servers on the way: it must never show on a page or in a log
 * @param number counts up along the journey
 * @param from the program's page on the server that sent it
 */
public record Hop(UUID journey, long number, @Nullable String from) {

    public static Hop start() {
        return new Hop(UUID.randomUUID(), 0, null);
    }

    public Hop next(String page) {
        return new Hop(journey, number + 1, page);
    }

    @Override
    public String toString() {
        return "hop " + number;
    }
}
