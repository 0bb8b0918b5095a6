package froggy.web;

import static froggy.web.Gate.Entry.IN;
import static froggy.web.Gate.Entry.QUEUED;
import static froggy.web.Gate.Entry.REFUSED;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.web.Settings.OverLimit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GateTest {
    private final List<String> events = new ArrayList<>();
    private final Gate.Visitor a = visitor("a");
    private final Gate.Visitor b = visitor("b");
    private final Gate.Visitor c = visitor("c");
    private final Gate.Visitor d = visitor("d");

    @Test
    void blockLetsInTheLongestWaitingOfThoseStillThere() {
        Gate gate = new Gate(1, OverLimit.BLOCK);
        assertThat(List.of(a, b, c, d)).extracting(gate::enter).containsExactly(IN, QUEUED, QUEUED, QUEUED);

        gate.leave(b);
        gate.leave(a);
        gate.leave(a);

        assertThat(events).containsExactly("c admitted");
    }

    @Test
    void blockHasABoundedQueue() {
        Gate gate = new Gate(1, OverLimit.BLOCK);
        for (int i = 0; i <= Gate.LONGEST_QUEUE; i++) {
            gate.enter(visitor("crowd"));
        }

        assertThat(gate.enter(a)).isEqualTo(REFUSED);
    }

    @Test
    void killNewCountsThoseBeingStored() {
        Gate gate = new Gate(1, OverLimit.KILL_NEW);
        gate.enter(a);
        gate.beginStoring(a);
        assertThat(gate.enter(b)).isEqualTo(REFUSED);

        gate.leave(a);
        assertThat(gate.enter(c)).isEqualTo(IN);
    }

    @Test
    void killOldNeverEvictsOneThatIsBeingStored() {
        Gate gate = new Gate(2, OverLimit.KILL_OLD);
        gate.enter(a);
        gate.enter(b);
        gate.beginStoring(a);

        assertThat(gate.enter(c)).isEqualTo(IN);
        assertThat(gate.beginStoring(b)).isFalse();
        assertThat(gate.beginStoring(c)).isTrue();
        assertThat(gate.enter(d)).isEqualTo(QUEUED);
        assertThat(events).containsExactly("b evicted");
    }

    private Gate.Visitor visitor(String name) {
        return new Gate.Visitor() {
            @Override
            public void admitted() {
                events.add(name + " admitted");
            }

            @Override
            public void evicted() {
                events.add(name + " evicted");
            }
        };
    }
}
