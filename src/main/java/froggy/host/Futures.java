package froggy.host;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Ends a chain of futures by logging any failure, which would otherwise go unnoticed. */
public final class Futures {
    private static final Logger LOG = Logger.getLogger(Futures.class.getName());

    private Futures() {}

    public static void logFailure(CompletableFuture<?> future) {
        future.exceptionally(bug -> {
            LOG.log(Level.SEVERE, "A step failed; a restart takes up whatever it left undone", bug);
            return null;
        });
    }

    static void ifTrue(CompletableFuture<Boolean> future, Runnable action) {
        then(future, result -> {
            if (result) {
                action.run();
            }
        });
    }

    public static <T> void then(CompletableFuture<T> future, Consumer<T> action) {
        logFailure(future.thenAccept(action));
    }
}
