package froggy.host;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The end of a chain of futures, where a failure would otherwise vanish. */
public final class Futures {
    private static final Logger LOG = Logger.getLogger(Futures.class.getName());

    private Futures() {}

    public static void logFailure(CompletableFuture<?> future) {
        then(future, result -> {});
    }

    public static <T> void then(CompletableFuture<T> future, Consumer<T> action) {
        future.thenAccept(action).exceptionally(bug -> {
            LOG.log(Level.SEVERE, "A step failed; a restart takes up whatever it left undone", bug);
            return null;
        });
    }
}
