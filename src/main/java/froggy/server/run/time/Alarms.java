package froggy.server.run.time;

import froggy.lang.Nanos;
import froggy.server.run.executor.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Fires any number of alarms in order, none early. Only the earliest is given to the scheduler, whose own
 * queue takes milliseconds to cancel one task among a million.
 */
public final class Alarms<T extends Alarms.Alarm> implements AutoCloseable {

    /** Something that falls due. The id tells apart those that do so together. */
    public interface Alarm {
        long due();

        long id();
    }

    private static final Logger LOG = Logger.getLogger(Alarms.class.getName());

    /** After this many the thread goes back to the scheduler, so that other work is not starved. */
    private static final int BATCH = 256;

    private final Clock clock;
    private final Scheduler scheduler;
    private final Consumer<T> onDue;
    private final TreeSet<T> pending = new TreeSet<>(Alarms::earlier);
    private Scheduler.@Nullable Timer wakeUp;
    private long wakeUpTime = Nanos.NEVER;
    private boolean firing;
    private boolean closed;

    public Alarms(Clock clock, Scheduler scheduler, Consumer<T> onDue) {
        this.clock = clock;
        this.scheduler = scheduler;
        this.onDue = onDue;
    }

    private static int earlier(Alarm a, Alarm b) {
        return a.due() != b.due() ? Long.compare(a.due(), b.due()) : Long.compare(a.id(), b.id());
    }

    public synchronized void add(T alarm) {
        if (alarm.due() != Nanos.NEVER && !closed) {
            pending.add(alarm);
            wakeUpBy(alarm.due());
        }
    }

    /** An alarm that is just about to fire may still do so. */
    public synchronized void remove(T alarm) {
        if (alarm.due() != Nanos.NEVER) {
            pending.remove(alarm);
        }
    }

    private void wakeUpBy(long time) {
        if (!firing && time < wakeUpTime) {
            cancelWakeUp();
            wakeUpTime = time;
            wakeUp = scheduler.after(clock.until(time), this::fireDue);
        }
    }

    private void cancelWakeUp() {
        if (wakeUp != null) {
            wakeUp.cancel();
        }
        wakeUp = null;
        wakeUpTime = Nanos.NEVER;
    }

    private void fireDue() {
        List<T> due = new ArrayList<>();
        synchronized (this) {
            if (firing) {
                return;
            }
            firing = true;
            cancelWakeUp();
            long now = clock.now();
            while (due.size() < BATCH && !pending.isEmpty() && pending.first().due() <= now) {
                due.add(pending.pollFirst());
            }
        }
        try {
            due.forEach(this::fire);
        } finally {
            stopFiring();
        }
    }

    private void fire(T alarm) {
        try {
            onDue.accept(alarm);
        } catch (RuntimeException bug) {
            LOG.log(Level.SEVERE, "An alarm failed; the others fire as usual", bug);
        }
    }

    private synchronized void stopFiring() {
        firing = false;
        if (!pending.isEmpty()) {
            wakeUpBy(pending.first().due());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        pending.clear();
        cancelWakeUp();
    }
}
