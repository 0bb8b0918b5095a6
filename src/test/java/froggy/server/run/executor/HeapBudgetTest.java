package froggy.server.run.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.server.run.executor.HeapBudget.Reservation;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private static final int MIB = 1 << 20;

    private final Queue<Runnable> largeWork = new ArrayDeque<>();

    /** That is 8 MiB for uploads, and 16 MiB for work. */
    private final HeapBudget budget = new HeapBudget(128 * MIB, largeWork::add);

    @Test
    void uploadsWaitInOrderForRoom() {
        Reservation first = budget.reserveUpload(6 * MIB);
        Reservation second = budget.reserveUpload(3 * MIB);
        Reservation third = budget.reserveUpload(MIB);
        assertThat(first.granted()).isDone();
        assertThat(second.granted()).isNotDone();
        assertThat(third.granted()).isNotDone();

        first.close();

        assertThat(second.granted()).isDone();
        assertThat(third.granted()).isDone();
    }

    @Test
    void closingTwiceOrWhileWaitingFreesNothingThatIsHeld() {
        Reservation first = budget.reserveUpload(4 * MIB);
        budget.reserveUpload(4 * MIB);
        budget.reserveUpload(4 * MIB).close();
        first.close();
        first.close();

        assertThat(budget.reserveUpload(4 * MIB).granted()).isDone();
        assertThat(budget.reserveUpload(1).granted()).isNotDone();
    }

    @Test
    void slowUploadsHoldUpNoWorkEvenIfItIsLargerThanItsShare() {
        budget.reserveUpload(8 * MIB);

        assertThat(budget.call(8 * MIB, () -> "done")).isEqualTo("done");
    }

    @Test
    void aPeerGoesBeforeThePagesThatWait() throws InterruptedException {
        List<String> order = new CopyOnWriteArrayList<>();
        List<Thread> waiters = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            waiters.add(new Thread(() -> budget.call(MIB, () -> order.add("page"))));
        }
        budget.submit(MIB, () -> order.add("peer"));
        waiters.add(new Thread(largeWork.remove()));

        budget.call(MIB, () -> {
            for (Thread waiter : waiters) {
                waiter.start();
                Awaitility.await()
                        .pollDelay(Duration.ZERO)
                        .until(() -> waiter.getState() == Thread.State.WAITING
                                || waiter.getState() == Thread.State.TIMED_WAITING);
            }
            return assertThat(order).hasSize(0);
        });

        for (Thread waiter : waiters) {
            waiter.join();
        }
        assertThat(order).containsExactly("peer", "page", "page", "page", "page");
    }

    @Test
    void anUnreadLargePageHoldsUpOnlyOtherLargePages() {
        Reservation unread = budget.reservePage(20 * MIB);

        assertThatThrownBy(() -> budget.reservePage(MIB)).isInstanceOf(BusyException.class);
        assertThat(budget.reservePage(200_000).granted()).isDone();
        unread.close();
        assertThat(budget.reservePage(MIB).granted()).isDone();
    }

    @Test
    void largeWorkTakesTurnsWhileSmallWorkGoesOn() throws InterruptedException {
        CompletableFuture<String> second = budget.submit(MIB, () -> "second");
        Thread worker = new Thread(largeWork.remove());

        budget.call(MIB, () -> {
            worker.start();
            Awaitility.await().until(() -> worker.getState() == Thread.State.WAITING);
            assertThat(second).isNotDone();
            return assertThat(budget.submit(100, () -> "small")).isCompletedWithValue("small");
        });

        worker.join();
        assertThat(second).isCompletedWithValue("second");
    }
}
