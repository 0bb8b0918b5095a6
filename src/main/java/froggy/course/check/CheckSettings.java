package froggy.course.check;

import froggy.lang.Exp;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * How to check a server. Give a whole class the same settings, and everyone gets the same programs.
 *
 * @param seed decides the random programs
 * @param survival whether to run the probes that may kill a server
 * @param timeLimit the user's limit; without one, a slow server may take up to five minutes
 * @param only selects the probes whose titles contain it
 */
public record CheckSettings(long seed, Scoring scoring, boolean survival, Optional<Duration> timeLimit, String only) {
    /** Every probe that is safe for a live server, with a new seed. */
    public static CheckSettings of(Scoring scoring) {
        return new CheckSettings(newSeed(), scoring, false, Optional.empty(), "");
    }

    /** Short enough to type. */
    public static long newSeed() {
        return ThreadLocalRandom.current().nextInt(100_000, 1_000_000);
    }

    /** The titles of the probes, in the order of their results. */
    public List<String> titles() {
        return new ProbeSuite(new Exp.Goto("localhost", 1), seed)
                .select(this).stream().map(Probe::title).toList();
    }
}
