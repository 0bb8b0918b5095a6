package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ListedProgram;
import froggy.client.ServerUrl;
import froggy.course.watch.ClassSnapshot.Frog;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrogTrackerTest {
    private static final ServerUrl HERE = ServerUrl.parse("9001");
    private static final ServerUrl THERE = ServerUrl.parse("9002");

    private final FrogTracker tracker = new FrogTracker();
    private Instant now = Instant.EPOCH;

    private List<Frog> see(ServerUrl server, String... names) {
        List<ListedProgram> programs =
                Arrays.stream(names).map(name -> new ListedProgram(name, "")).toList();
        now = now.plusSeconds(1);
        tracker.forgetOldSightings(now);
        tracker.update(server, programs, now);
        return tracker.frogs(server, programs);
    }

    @Test
    void aNameThatLeavesAndThenAppearsHasMovedAndComesFirst() {
        see(THERE, "Ada");
        see(HERE, "Zed");
        see(HERE);

        List<Frog> frogs = see(THERE, "Ada", "Zed");

        assertThat(frogs).extracting(Frog::name).containsExactly("Zed", "Ada");
        assertThat(frogs.get(0).move().map(ClassSnapshot.Move::from)).contains(HERE);
    }

    @Test
    void aNameOnTwoListsHasMovedOnlyOnceItLeavesTheFirst() {
        see(HERE, "Ada");
        assertThat(see(THERE, "Ada").get(0).move().map(ClassSnapshot.Move::from))
                .isEmpty();

        see(HERE);

        assertThat(see(THERE, "Ada").get(0).move().map(ClassSnapshot.Move::from))
                .contains(HERE);
    }

    @Test
    void aNameThatAppearsMuchLaterHasNotMoved() {
        see(HERE, "Ada");
        see(HERE);
        now = now.plusSeconds(60);

        assertThat(see(THERE, "Ada").get(0).move().map(ClassSnapshot.Move::from))
                .isEmpty();
    }
}
