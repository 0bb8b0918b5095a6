package froggy.lang.analysis;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Small;
import froggy.lang.ReferenceRunner;
import froggy.lang.analysis.Itinerary.Leg;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ItineraryTest {

    @Property(seed = "8054", tries = 2000)
    void agreesWithTheReferenceInterpreter(
            @ForAll(supplier = Small.class) Program program, @ForAll @IntRange(min = 1, max = 6) int most) {
        Moment end = ReferenceRunner.advance(program, Long.MAX_VALUE);
        List<Leg> legs = new ArrayList<>(List.of(new Leg(null, end.time(), end.mood())));
        while (end instanceof Moment.Leaving leaving) {
            end = ReferenceRunner.advance(new Program("", leaving.mood(), leaving.rest()), Long.MAX_VALUE);
            legs.add(new Leg(leaving.to(), end.time(), end.mood()));
        }

        assertThat(Itinerary.of(program, most))
                .isEqualTo(new Itinerary(
                        legs.subList(0, Math.min(most, legs.size())),
                        legs.size() > most,
                        legs.stream().mapToLong(Leg::nanos).sum(),
                        legs.size() - 1));
    }

    @Test
    void countsHugeLoopsWithoutRunningThemOrOverflowing() {
        Exp billion = loop(1_000_000_000, sleep("1e-9"), hop(1));

        assertThat(Itinerary.of(program("Ada", billion), 3))
                .extracting(Itinerary::nanos, Itinerary::hops)
                .containsExactly(Nanos.SECOND, 1_000_000_000L);
        assertThat(Itinerary.of(program("Ada", loop(Long.MAX_VALUE, billion), billion), 3))
                .extracting(Itinerary::nanos, Itinerary::hops)
                .containsExactly(Nanos.NEVER, Long.MAX_VALUE);
    }
}
