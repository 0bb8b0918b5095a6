package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Writes the program for a route, from forms that {@code check} requires of every server.
 *
 * <pre>
 * (set-mood "curious") (sleep 2) (set-mood "merry") (sleep 2)    on the first server
 * (goto "second" 8054) (sleep 4)                                 the mood must survive this goto
 * (loop 2 (goto "home" 8054))                                    only the first lap runs
 * (loop 2 (set-mood SECRET) (sleep 0.5))                         never run
 * </pre>
 *
 * <p>The last goto is in a loop, so that its continuation has both kinds of frame. A server that wrongly runs on after
 * a goto would send home a perfect copy, even if the next server lost the program. Only such a server reaches the
 * second lap. The secret is never listed, so a classmate who has read the traveller's name cannot pose as it.
 */
final class TravellerProgram {
    /** A stay of this length or more is one long sleep. */
    static final Duration LONG_STAY = Duration.ofSeconds(45);

    private static final List<String> NAMES = List.of(
            "Pip", "Fern", "Moss", "Reed", "Puddle", "Sprig", "Clover", "Pebble", "Ripple", "Tad", "Dew", "Rush",
            "Minnow", "Sedge", "Bubble", "Cress", "Drizzle", "Lily", "Newt", "Splash", "Wade", "Brook", "Mint", "Fen");
    private static final List<String> FIRST_MOODS =
            List.of("curious", "bouncy", "dizzy", "peckish", "bold", "damp", "shy", "nosy", "dazzled", "giddy");
    private static final List<String> SECOND_MOODS =
            List.of("merry", "restless", "homesick", "eager", "smug", "chirpy", "spry", "wistful", "jumpy");
    private static final List<String> SLEEPY_MOODS = List.of("dozing", "snoring", "dreaming", "snug", "basking");

    private TravellerProgram() {}

    static Program write(Route route, Exp.Goto home, String tag, String secret, RandomGenerator random) {
        List<Exp> steps = new ArrayList<>();
        for (Route.Leg leg : route.legs()) {
            if (!steps.isEmpty()) {
                steps.addAll(List.of(home, leg.first().asGoto()));
            }
            steps.addAll(firstStay(leg.stay(), random));
            for (ServerUrl next : leg.servers().subList(1, leg.servers().size())) {
                steps.addAll(List.of(next.asGoto(), sleep(leg.stay())));
            }
        }
        steps.add(new Exp.Loop(2, home));
        steps.add(new Exp.Loop(2, new Exp.Seq(List.of(new Exp.SetMood(secret), sleep(Duration.ofMillis(500))))));
        return new Program(pick(NAMES, random) + tag, "packed", Kont.seq(steps, Kont.DONE));
    }

    private static List<Exp> firstStay(Duration stay, RandomGenerator random) {
        if (stay.compareTo(LONG_STAY) >= 0) {
            return List.of(new Exp.SetMood(pick(SLEEPY_MOODS, random)), sleep(stay));
        }
        Exp half = sleep(stay.dividedBy(2));
        return List.of(
                new Exp.SetMood(pick(FIRST_MOODS, random)), half, new Exp.SetMood(pick(SECOND_MOODS, random)), half);
    }

    private static Exp sleep(Duration length) {
        return new Exp.Sleep(BigDecimal.valueOf(length.toMillis(), 3));
    }

    private static String pick(List<String> choices, RandomGenerator random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
