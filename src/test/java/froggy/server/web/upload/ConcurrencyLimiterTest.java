package froggy.server.web.upload;

import static froggy.server.web.upload.ConcurrencyLimiter.Result.ADMITTED;
import static froggy.server.web.upload.ConcurrencyLimiter.Result.QUEUED;
import static froggy.server.web.upload.ConcurrencyLimiter.Result.REFUSED;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.config.Settings.OverLimit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
    private final List<String> events = new ArrayList<>();
    private final ConcurrencyLimiter.Request a = request("a");
    private final ConcurrencyLimiter.Request b = request("b");
    private final ConcurrencyLimiter.Request c = request("c");
    private final ConcurrencyLimiter.Request d = request("d");

    @Test
    void blockLetsInTheLongestWaitingOfThoseStillThere() {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, OverLimit.BLOCK);
        assertThat(List.of(a, b, c, d)).extracting(limiter::acquire).containsExactly(ADMITTED, QUEUED, QUEUED, QUEUED);

        limiter.release(b);
        limiter.release(a);
        limiter.release(a);

        assertThat(events).containsExactly("c admitted");
    }

    @Test
    void blockHasABoundedQueue() {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, OverLimit.BLOCK);
        for (int i = 0; i <= ConcurrencyLimiter.MAX_QUEUE_LENGTH; i++) {
            limiter.acquire(request("crowd"));
        }

        assertThat(limiter.acquire(a)).isEqualTo(REFUSED);
    }

    @Test
    void killNewCountsThoseBeingStored() {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, OverLimit.KILL_NEW);
        limiter.acquire(a);
        limiter.beginStoring(a);
        assertThat(limiter.acquire(b)).isEqualTo(REFUSED);

        limiter.release(a);
        assertThat(limiter.acquire(c)).isEqualTo(ADMITTED);
    }

    @Test
    void killOldNeverEvictsOneThatIsBeingStored() {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(2, OverLimit.KILL_OLD);
        limiter.acquire(a);
        limiter.acquire(b);
        limiter.beginStoring(a);

        assertThat(limiter.acquire(c)).isEqualTo(ADMITTED);
        assertThat(limiter.beginStoring(b)).isFalse();
        assertThat(limiter.beginStoring(c)).isTrue();
        assertThat(limiter.acquire(d)).isEqualTo(QUEUED);
        assertThat(events).containsExactly("b evicted");
    }

    private ConcurrencyLimiter.Request request(String name) {
        return new ConcurrencyLimiter.Request() {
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
