package froggy.cluster;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import froggy.cluster.PostgresRows.Row;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.Stay;
import java.util.ArrayList;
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

/** Adds stays, from any thread. A writer thread inserts each batch, with its receipts, in one statement. */
final class StayInserter {

    /** A stay to add, with its receipt if it has one. A request with no stay only looks up the receipt. */
    private record Request(
            Optional<Stay> stay, Optional<Receipt> receipt, CompletableFuture<Optional<Receipt>> answer) {}

    /** A stay that has been inserted, and the id of the transaction that has yet to commit it. */
    record Inserted(long stay, long transaction) {}

    private static final String ADD =
            "WITH kept AS (" + PostgresRows.UPSERT_RECEIPTS + " RETURNING stay) " + PostgresRows.INSERT
                    + " WHERE id <> ALL (?::int8[]) OR id IN (SELECT stay FROM kept) RETURNING id, txid_current()";

    private static final String FIND_RECEIPTS =
            "SELECT key, number, stay, fingerprint FROM froggy_receipts WHERE key = ANY (?::uuid[])";

    private final NodeContext context;
    private final Consumer<Stay> onAdded;
    private final Batcher<Request> batcher;
    private final UnansweredCommits unanswered;

    StayInserter(NodeContext context, UnansweredCommits unanswered, Consumer<Stay> onAdded) {
        this.context = context;
        this.unanswered = unanswered;
        this.onAdded = onAdded;
        this.batcher = new Batcher<>(
                context.scheduler(),
                request -> request.stay().map(stay -> stay.program().size()).orElse(0),
                this::write);
    }

    /** The request waits for the next batch, which {@link #commitRequests} asks for. */
    CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        Request request =
                new Request(Optional.ofNullable(stay), Optional.ofNullable(receipt), new CompletableFuture<>());
        batcher.addLazily(request);
        return request.answer();
    }

    void commitRequests() {
        batcher.startWriting();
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
            context.health().checkUsable();
            insert(distinct, inserted);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!inserted.isEmpty()) {
                List<Request> uncertain = removeInserted(distinct, inserted);
                unanswered.await(
                        inserted.get(0), () -> uncertain.forEach(this::accept), cause -> fail(uncertain, cause));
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

    private void accept(Request request) {
        onAdded.accept(request.stay().orElseThrow());
        request.answer().complete(Optional.empty());
    }

    private void fail(List<Request> requests, Throwable failure) {
        context.scheduler()
                .execute(() -> requests.forEach(request -> request.answer().completeExceptionally(failure)));
    }

    /**
     * Fills {@code inserted} before it sends COMMIT. So after a failure, an empty list proves that nothing was
     * added. That is why the commit has a round trip of its own.
     */
    private void insert(List<Request> requests, List<Inserted> inserted) {
        List<Row> rows = new ArrayList<>();
        List<Receipt> receipts = new ArrayList<>();
        for (Request request : requests) {
            request.stay().ifPresent(stay -> {
                rows.add(new Row(stay, 0, stay.id()));
                request.receipt().ifPresent(receipts::add);
            });
        }
        if (rows.isEmpty()) {
            return;
        }
        long now = context.clock().now();
        List<Object> values = new ArrayList<>(PostgresRows.receiptValues(receipts, now));
        values.addAll(PostgresRows.allValues(rows, now));
        values.add(PostgresRows.longs(receipts, Receipt::stay));
        context.health().monitorCommit(() -> {
            try (DatabaseSession session = context.database().open(DatabaseSession.Commit.ON_REQUEST)) {
                inserted.addAll(
                        session.query(ADD, row -> new Inserted(row.getLong(1), row.getLong(2)), values.toArray()));
                session.commit();
                return inserted;
            }
        });
    }

    private void answerRepeats(List<Request> requests) {
        if (requests.isEmpty()) {
            return;
        }
        String[] keys = PostgresRows.texts(
                requests, request -> request.receipt().orElseThrow().key().toString());
        Database.RowMapper<Receipt> mapper =
                row -> new Receipt(row.getObject(1, UUID.class), row.getLong(2), row.getLong(3), row.getLong(4));
        Map<UUID, Receipt> stored = context.database().query(FIND_RECEIPTS, mapper, (Object) keys).stream()
                .collect(toMap(Receipt::key, receipt -> receipt));
        for (Request request : requests) {
            Receipt asked = request.receipt().orElseThrow();
            Optional<Receipt> earlier =
                    Optional.ofNullable(stored.get(asked.key())).filter(it -> it.covers(asked));
            if (earlier.isEmpty() && request.stay().isPresent()) {
                // The receipt that blocked the insert has just been deleted.
                batcher.add(request);
            } else {
                request.answer().complete(earlier);
            }
        }
    }
}
