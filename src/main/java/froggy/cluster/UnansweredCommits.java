package froggy.cluster;

import froggy.cluster.StayInserter.Inserted;
import froggy.server.run.executor.Futures;
import froggy.server.store.Store.UnknownOutcomeException;
import froggy.server.store.StoreException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Finds out what became of arrivals whose COMMIT was sent and got no answer. The connection may have broken
 * before or after the commit, or the commit may still be waiting for a synchronous standby.
 * Writer threads call it.
 */
final class UnansweredCommits {

    private record Pending(Inserted sample, CompletableFuture<Void> outcome) {}

    /** With the socket timeout, this is less than the minute after which many proxies give up. */
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private static final String INVALID_PARAMETER = "22023";

    private final NodeContext context;
    private final Queue<Pending> pending = new ConcurrentLinkedQueue<>();

    UnansweredCommits(NodeContext context) {
        this.context = context;
    }

    /**
     * Runs one of the callbacks for the transaction that inserted the sample. The failure is a {@link StoreException}
     * if it will never commit, and an {@link UnknownOutcomeException} if that cannot be learned in time.
     */
    void await(Inserted sample, Runnable onCommit, Consumer<Throwable> onFailure) {
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        pending.add(new Pending(sample, outcome));
        context.scheduler().after(TIMEOUT, () -> outcome.completeExceptionally(new UnknownOutcomeException()));
        Futures.then(
                outcome.handle((committed, failure) -> Optional.ofNullable(failure)),
                failure -> failure.ifPresentOrElse(onFailure, onCommit));
    }

    /** Looks up each pending commit. Throws while one is unfinished, since further commits would wait too. */
    void resolve() {
        for (Pending commit = pending.peek(); commit != null; commit = pending.peek()) {
            String status = status(commit.sample().transaction());
            if (status.equals("in progress")) {
                throw new StoreException("a commit has not finished; is a synchronous standby away?");
            }
            // After a crash or a failover another transaction may have the same id, so only the row is proof.
            if (new StayQueries(context.database()).find(commit.sample().stay()).isPresent()) {
                commit.outcome().complete(null);
            } else if (status.equals("aborted")) {
                commit.outcome().completeExceptionally(new StoreException("the commit was rolled back"));
            } else {
                commit.outcome().completeExceptionally(new UnknownOutcomeException());
            }
            pending.remove();
        }
    }

    private String status(long transaction) {
        try {
            List<String> status = context.database()
                    .query(
                            "SELECT coalesce(txid_status(?), 'unknown') WHERE NOT pg_is_in_recovery()",
                            row -> row.getString(1),
                            transaction);
            return status.stream().findFirst().orElseThrow(() -> new StoreException("it is a standby"));
        } catch (StoreException failure) {
            if (Database.hasSqlState(failure, INVALID_PARAMETER)) {
                // The id is higher than any that this server has issued.
                return "unknown";
            }
            throw failure;
        }
    }
}
