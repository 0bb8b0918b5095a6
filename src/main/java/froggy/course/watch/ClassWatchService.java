package froggy.course.watch;

import froggy.server.ShutdownStack;
import froggy.server.run.executor.ManagedScheduler;
import froggy.server.run.time.Clock;
import java.nio.file.Path;

/** A {@link ClassWatch} with threads of its own, so that no server on the roster can delay a goto. */
public record ClassWatchService(ClassWatch watch, ShutdownStack shutdown) {
    /** One may be waiting for the disk while another ends a late poll. */
    private static final int TIMER_THREADS = 2;

    public static ClassWatchService start(Path roster, Path dataFolder) {
        ShutdownStack shutdown = new ShutdownStack();
        try {
            ManagedScheduler timer = shutdown.add(new ManagedScheduler("froggy-class-timer", TIMER_THREADS));
            ManagedScheduler polls = shutdown.add(new ManagedScheduler("froggy-class-poll", 1));
            // With a spare thread, closing the executor does not wait for a poll.
            ClassWatch.Threads threads = new ClassWatch.Threads(timer, polls, count -> polls.growTo(count + 1));
            ClassWatch watch = shutdown.add(ClassWatch.start(roster, dataFolder, Clock.system(), threads));
            return new ClassWatchService(watch, shutdown);
        } catch (RuntimeException | OutOfMemoryError failure) {
            shutdown.closeAll();
            throw failure;
        }
    }

    public void stop() {
        shutdown.closeAll();
    }
}
