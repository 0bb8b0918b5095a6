package froggy.server.web.upload;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs tasks one at a time on the calling threads. If one is already running a task, it runs the new one too. */
final class SerialExecutor {
    private static final Logger LOG = Logger.getLogger(SerialExecutor.class.getName());

    private final Queue<Runnable> waiting = new ArrayDeque<>(2);
    private boolean running;

    void execute(Runnable task) {
        synchronized (this) {
            if (running) {
                waiting.add(task);
                return;
            }
            running = true;
        }
        for (Runnable next = task; next != null; next = poll()) {
            try {
                next.run();
            } catch (RuntimeException bug) {
                LOG.log(Level.SEVERE, "A step of a request failed; its deadline will end it", bug);
            }
        }
    }

    private synchronized @Nullable Runnable poll() {
        running = !waiting.isEmpty();
        return waiting.poll();
    }
}
