package froggy.server.run.executor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Joins futures, and ends a chain of them by logging any failure, which would otherwise go unnoticed. */
public final class Futures {
    private static final Logger LOG = Logger.getLogger(Futures.class.getName());

    private Futures() {}

    public static void logFailure(CompletableFuture<?> future) {
        future.exceptionally(bug -> {
            LOG.log(Level.SEVERE, "A step failed; a restart takes up whatever it left undone", bug);
            return null;
        });
    }

    /** Completes when all have, with their results in the same order. */
    public static <T> CompletableFuture<List<T>> all(List<CompletableFuture<T>> futures) {
        return CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0]))
                .thenApply(done -> {
                    List<T> results = new ArrayList<>(futures.size());
                    futures.forEach(future -> results.add(future.join()));
                    return results;
                });
    }

    public static void ifTrue(CompletableFuture<Boolean> future, Runnable action) {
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
