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
        then(future, result -> {});
    }

    public static <T> void then(CompletableFuture<T> future, Consumer<T> action) {
        future.thenAccept(action).exceptionally(bug -> {
            LOG.log(Level.SEVERE, "A step failed; a restart takes up whatever it left undone", bug);
            return null;
        });
    }
}
