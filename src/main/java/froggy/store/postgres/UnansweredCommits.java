package froggy.store.postgres;

import froggy.host.StoreException;
import froggy.host.UnknownOutcomeException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Finds out what became of arrivals whose COMMIT was sent and got no answer. The connection may have broken
 * before or after the commit, or the commit may still be waiting for a synchronous standby.
 */
final class UnansweredCommits {

    private record Pending(long transaction, long stay, CompletableFuture<Void> outcome) {}

    /** With the socket timeout, this is less than the minute after which many proxies give up. */
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private static final String INVALID_PARAMETER = "22023";

    private final DatabaseHealth context;
    private final Queue<Pending> pending = new ConcurrentLinkedQueue<>();

    UnansweredCommits(DatabaseHealth context) {
        this.context = context;
    }

    /**
     * Completes if the transaction has committed. It fails with a {@link StoreException} if it never will, and
     * with an {@link UnknownOutcomeException} if that cannot be learned in time.
     *
     * @param stay one of the stays that it added
     */
    CompletableFuture<Void> outcomeOf(long transaction, long stay) {
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        pending.add(new Pending(transaction, stay, outcome));
        context.scheduler.after(TIMEOUT, () -> outcome.completeExceptionally(new UnknownOutcomeException()));
        return outcome;
    }

    /** Asks about each, and throws while one is unfinished: further commits would only wait as it does. */
    void resolve() {
        for (Pending commit = pending.peek(); commit != null; commit = pending.peek()) {
            String status = status(commit.transaction());
            if (status.equals("in progress")) {
                throw new StoreException("a commit has not finished; is a synchronous standby away?", null);
            }
            // After a crash or a failover another transaction may have the same id, so only the row is proof.
            if (new StayQueries(context.database).find(commit.stay()).isPresent()) {
                commit.outcome().complete(null);
            } else if (status.equals("aborted")) {
                commit.outcome().completeExceptionally(new StoreException("the commit was rolled back", null));
            } else {
                commit.outcome().completeExceptionally(new UnknownOutcomeException());
            }
            pending.remove();
        }
    }

    private String status(long transaction) {
        try {
            List<String> status = context.database.query(
                    "SELECT coalesce(txid_status(?), 'unknown') WHERE NOT pg_is_in_recovery()",
                    row -> row.getString(1),
                    transaction);
            return status.stream().findFirst().orElseThrow(() -> new StoreException("it is a standby", null));
        } catch (StoreException failure) {
            if (Database.hasSqlState(failure, INVALID_PARAMETER)) {
                // This server has not got as far as that id.
                return "unknown";
            }
            throw failure;
        }
    }
}
