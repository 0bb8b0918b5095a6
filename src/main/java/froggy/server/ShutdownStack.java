package froggy.server;

import froggy.server.store.StoreException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What a server has started, to be stopped in the reverse order. */
public final class ShutdownStack {
    private static final Logger LOG = Logger.getLogger(ShutdownStack.class.getName());

    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    public <T extends AutoCloseable> T add(T part) {
        started.push(part);
        return part;
    }

    /** Returns false if a store closed with changes that it could not write. */
    public boolean closeAll() {
        boolean savedEverything = true;
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (StoreException unsaved) {
                savedEverything = false;
                LOG.severe(unsaved.getMessage());
            } catch (Exception failure) {
                LOG.log(Level.WARNING, "A part did not stop cleanly; the others are stopped all the same", failure);
            }
        }
        return savedEverything;
    }
}
