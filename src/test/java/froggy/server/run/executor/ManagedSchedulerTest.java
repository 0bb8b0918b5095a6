package froggy.server.run.executor;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.run.time.Clock;
import froggy.server.run.time.Deadlines;
import froggy.testing.ClassHistogram;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class ManagedSchedulerTest {
    private static final String TASK =
            "org.glassfish.enterprise.concurrent.internal.ManagedScheduledThreadPoolExecutor$ManagedScheduledFutureTask";

    /** Each early alarm cancels the timer of the distant one, which is then set again. */
    @Test
    void keepsNoCancelledTimersBesideADistantAlarm() throws Exception {
        ClassHistogram before = ClassHistogram.ofThisJvm();
        try (ManagedScheduler scheduler = new ManagedScheduler("test", 1);
                Deadlines deadlines = new Deadlines(Clock.system(), scheduler)) {
            deadlines.after(Duration.ofDays(30), () -> {});
            Semaphore done = new Semaphore(0);
            for (int i = 0; i < 500; i++) {
                deadlines.after(Duration.ZERO, () -> scheduler.execute(done::release));
                done.acquire();
            }

            ClassHistogram after = ClassHistogram.ofThisJvm();
            assertThat(after.of(TASK).instances()).isPositive();
            assertThat(after.minus(before).of(TASK).instances()).isLessThan(10);
        }
    }
}
