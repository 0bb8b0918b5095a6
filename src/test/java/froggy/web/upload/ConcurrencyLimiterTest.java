package froggy.web.upload;

import static froggy.web.upload.ConcurrencyLimiter.Entry.IN;
import static froggy.web.upload.ConcurrencyLimiter.Entry.QUEUED;
import static froggy.web.upload.ConcurrencyLimiter.Entry.REFUSED;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.config.Settings.OverLimit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
    private final List<String> events = new ArrayList<>();
    private final ConcurrencyLimiter.Entrant a = visitor("a");
    private final ConcurrencyLimiter.Entrant b = visitor("b");
    private final ConcurrencyLimiter.Entrant c = visitor("c");
    private final ConcurrencyLimiter.Entrant d = visitor("d");

    @Test
    void blockLetsInTheLongestWaitingOfThoseStillThere() {
        ConcurrencyLimiter gate = new ConcurrencyLimiter(1, OverLimit.BLOCK);
        assertThat(List.of(a, b, c, d)).extracting(gate::enter).containsExactly(IN, QUEUED, QUEUED, QUEUED);

        gate.leave(b);
        gate.leave(a);
        gate.leave(a);

        assertThat(events).containsExactly("c admitted");
    }

    @Test
    void blockHasABoundedQueue() {
        ConcurrencyLimiter gate = new ConcurrencyLimiter(1, OverLimit.BLOCK);
        for (int i = 0; i <= ConcurrencyLimiter.LONGEST_QUEUE; i++) {
            gate.enter(visitor("crowd"));
        }

        assertThat(gate.enter(a)).isEqualTo(REFUSED);
    }

    @Test
    void killNewCountsThoseBeingStored() {
        ConcurrencyLimiter gate = new ConcurrencyLimiter(1, OverLimit.KILL_NEW);
        gate.enter(a);
        gate.beginStoring(a);
        assertThat(gate.enter(b)).isEqualTo(REFUSED);

        gate.leave(a);
        assertThat(gate.enter(c)).isEqualTo(IN);
    }

    @Test
    void killOldNeverEvictsOneThatIsBeingStored() {
        ConcurrencyLimiter gate = new ConcurrencyLimiter(2, OverLimit.KILL_OLD);
        gate.enter(a);
        gate.enter(b);
        gate.beginStoring(a);

        assertThat(gate.enter(c)).isEqualTo(IN);
        assertThat(gate.beginStoring(b)).isFalse();
        assertThat(gate.beginStoring(c)).isTrue();
        assertThat(gate.enter(d)).isEqualTo(QUEUED);
        assertThat(events).containsExactly("b evicted");
    }

    private ConcurrencyLimiter.Entrant visitor(String name) {
        return new ConcurrencyLimiter.Entrant() {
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
