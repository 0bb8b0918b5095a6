package froggy.server.run.executor;

import froggy.server.run.time.Alarms;
import java.time.Duration;
import java.util.concurrent.Executor;

/** Runs tasks now or later. It is no place for many timers: those belong in {@link Alarms}. */
public interface Scheduler extends Executor {

    /** A task that has yet to run. */
    interface Timer {
        /** The scheduler lets go of the task at once, however far off its time is. */
        void cancel();
    }

    Timer after(Duration delay, Runnable task);
}
