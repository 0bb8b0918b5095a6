package froggy.store.postgres;

import static java.util.stream.Collectors.toSet;

import froggy.host.Futures;
import froggy.host.stay.Receipt;
import froggy.host.stay.Stay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds stays. A batch of them, their receipts and their alarms are one statement. */
final class StayInserter {

    /** A stay to add with its receipt, or with no stay, a receipt to look for. */
    private record Request(
            Optional<Stay> stay, Optional<Receipt> receipt, CompletableFuture<Optional<Receipt>> answer) {}

    /** A stay that has been inserted, and the id of the transaction that has yet to commit it. */
    private record Inserted(long stay, long transaction) {}

    private static final String ADD =
            "WITH kept AS (" + PostgresRows.UPSERT_RECEIPTS + " RETURNING stay) " + PostgresRows.INSERT
                    + " WHERE id <> ALL (?::int8[]) OR id IN (SELECT stay FROM kept) RETURNING id, txid_current()";

    private final DatabaseHealth context;
    private final Consumer<Stay> onAdded;
    private final Batcher<Request> batcher;
    private final UnansweredCommits unanswered;

    StayInserter(DatabaseHealth context, UnansweredCommits unanswered, Consumer<Stay> onAdded) {
        this.context = context;
        this.unanswered = unanswered;
        this.onAdded = onAdded;
        this.batcher = new Batcher<>(
                context.scheduler,
                request -> request.stay().map(stay -> stay.program().size()).orElse(0),
                this::write);
    }

    CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        Request request =
                new Request(Optional.ofNullable(stay), Optional.ofNullable(receipt), new CompletableFuture<>());
        batcher.add(request);
        return request.answer();
    }

    private void write(List<Request> batch) {
        List<Request> distinct = new ArrayList<>();
        Set<UUID> keys = new HashSet<>();
        for (Request request : batch) {
            // One statement cannot write a row twice.
            if (request.receipt().map(receipt -> keys.add(receipt.key())).orElse(true)) {
                distinct.add(request);
            } else {
                batcher.add(request);
            }
        }
        List<Inserted> inserted = new ArrayList<>();
        try {
            context.checkUsable();
            insert(
                    distinct.stream()
                            .filter(request -> request.stay().isPresent())
                            .toList(),
                    inserted);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!inserted.isEmpty()) {
                awaitOutcome(inserted.get(0), removeInserted(distinct, inserted));
            }
            fail(distinct, failure);
            return;
        }
        removeInserted(distinct, inserted).forEach(this::accept);
        try {
            answerRepeats(distinct);
        } catch (RuntimeException | OutOfMemoryError failure) {
            fail(distinct, failure);
        }
    }

    /** Takes the requests whose stays were inserted out of the list, and returns them. */
    private static List<Request> removeInserted(List<Request> requests, List<Inserted> inserted) {
        Set<Long> ids = inserted.stream().map(Inserted::stay).collect(toSet());
        Predicate<Request> isInserted = request ->
                request.stay().filter(stay -> ids.contains(stay.id())).isPresent();
        List<Request> removed = requests.stream().filter(isInserted).toList();
        requests.removeIf(isInserted);
        return removed;
    }

    private void awaitOutcome(Inserted sample, List<Request> requests) {
        CompletableFuture<Void> outcome = unanswered.outcomeOf(sample.transaction(), sample.stay());
        Futures.then(
                outcome.handle((committed, failure) -> Optional.ofNullable(failure)),
                failure ->
                        failure.ifPresentOrElse(cause -> fail(requests, cause), () -> requests.forEach(this::accept)));
    }

    private void accept(Request request) {
        onAdded.accept(request.stay().orElseThrow());
        request.answer().complete(Optional.empty());
    }

    private void fail(List<Request> requests, Throwable failure) {
        context.scheduler.execute(
                () -> requests.forEach(request -> request.answer().completeExceptionally(failure)));
    }

    /**
     * Fills {@code inserted} before it sends COMMIT. So after a failure, an empty list proves that nothing was
     * added. That proof is why the commit has a round trip of its own.
     */
    private void insert(List<Request> requests, List<Inserted> inserted) {
        if (requests.isEmpty()) {
            return;
        }
        List<PostgresRows.Row> rows = requests.stream()
                .flatMap(request -> request.stay().stream())
                .map(stay -> new PostgresRows.Row(stay, 0, stay.id()))
                .toList();
        List<Receipt> receipts =
                requests.stream().flatMap(request -> request.receipt().stream()).toList();
        List<Object> values = new ArrayList<>(PostgresRows.receiptValues(receipts, context.clock.now()));
        values.addAll(PostgresRows.allValues(rows, context.clock.now()));
        values.add(PostgresRows.longs(receipts, Receipt::stay));
        Database.RowMapper<Inserted> mapper = row -> new Inserted(row.getLong(1), row.getLong(2));
        context.monitorCommit(() ->
                context.database.transaction(session -> inserted.addAll(session.query(ADD, mapper, values.toArray()))));
    }

    private void answerRepeats(List<Request> requests) {
        if (requests.isEmpty()) {
            return;
        }
        String[] keys = PostgresRows.texts(
                requests, request -> request.receipt().orElseThrow().key().toString());
        Map<UUID, Receipt> stored = new HashMap<>();
        context.database
                .query(
                        "SELECT key, number, stay, fingerprint FROM froggy_receipts WHERE key = ANY (?::uuid[])",
                        row -> new Receipt(
                                row.getObject(1, UUID.class), row.getLong(2), row.getLong(3), row.getLong(4)),
                        (Object) keys)
                .forEach(receipt -> stored.put(receipt.key(), receipt));
        for (Request request : requests) {
            Receipt asked = request.receipt().orElseThrow();
            Optional<Receipt> earlier =
                    Optional.ofNullable(stored.get(asked.key())).filter(it -> it.covers(asked));
            if (earlier.isEmpty() && request.stay().isPresent()) {
                // The receipt that kept it out has just been swept away.
                batcher.add(request);
            } else {
                request.answer().complete(earlier);
            }
        }
    }
}
