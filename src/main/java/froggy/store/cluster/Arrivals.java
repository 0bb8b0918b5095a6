package froggy.store.cluster;

import froggy.host.Receipt;
import froggy.host.Stay;
import froggy.host.StoreException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds stays. A batch of them, their receipts and their alarms are one statement. */
final class Arrivals {

    /** A stay to add with its receipt, or with no stay, a receipt to look for. */
    private record Request(
            Optional<Stay> stay, Optional<Receipt> receipt, CompletableFuture<Optional<Receipt>> answer) {}

    private static final String ADD = "WITH kept AS (" + StayRows.KEEP_RECEIPTS + " RETURNING stay) " + StayRows.INSERT
            + " WHERE id <> ALL (?::int8[]) OR id IN (SELECT stay FROM kept) RETURNING id";

    private final Link link;
    private final Consumer<Stay> onAdded;
    private final Batcher<Request> batcher;

    /** Stays that were turned away, though their commit may have worked. */
    private final Set<Long> unwanted = ConcurrentHashMap.newKeySet();

    Arrivals(Link link, Consumer<Stay> onAdded) {
        this.link = link;
        this.onAdded = onAdded;
        this.batcher = new Batcher<>(
                link.scheduler,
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
        try {
            link.trouble().ifPresent(trouble -> {
                throw new StoreException(trouble, null);
            });
            answerRepeats(add(distinct));
        } catch (RuntimeException | OutOfMemoryError failure) {
            link.scheduler.execute(
                    () -> distinct.forEach(request -> request.answer().completeExceptionally(failure)));
        }
    }

    /** Answers those that were added, and returns the others. */
    private List<Request> add(List<Request> requests) {
        Set<Long> ids = insert(
                requests.stream().filter(request -> request.stay().isPresent()).toList());
        List<Request> others = new ArrayList<>();
        for (Request request : requests) {
            Optional<Stay> added = request.stay().filter(stay -> ids.contains(stay.id()));
            if (added.isPresent()) {
                onAdded.accept(added.get());
                request.answer().complete(Optional.empty());
            } else {
                others.add(request);
            }
        }
        return others;
    }

    private Set<Long> insert(List<Request> requests) {
        if (requests.isEmpty()) {
            return Set.of();
        }
        List<StayRows.Row> rows = requests.stream()
                .flatMap(request -> request.stay().stream())
                .map(stay -> new StayRows.Row(stay, 0, stay.id()))
                .toList();
        List<Receipt> receipts =
                requests.stream().flatMap(request -> request.receipt().stream()).toList();
        List<Object> values = new ArrayList<>(StayRows.receipts(receipts, link.clock.now()));
        values.addAll(StayRows.all(rows, link.clock.now()));
        values.add(StayRows.longs(receipts, Receipt::stay));
        try {
            return Set.copyOf(link.commit(() -> link.database.query(ADD, row -> row.getLong(1), values.toArray())));
        } catch (StoreException failure) {
            // One with a receipt stays if it is there: another node may be running it, and its sender will ask again.
            requests.stream()
                    .filter(request -> request.receipt().isEmpty())
                    .forEach(request -> request.stay().ifPresent(stay -> unwanted.add(stay.id())));
            throw failure;
        }
    }

    private void answerRepeats(List<Request> requests) {
        if (requests.isEmpty()) {
            return;
        }
        String[] keys = StayRows.texts(
                requests, request -> request.receipt().orElseThrow().key().toString());
        Map<UUID, Receipt> kept = new HashMap<>();
        link.database
                .query(
                        "SELECT key, number, stay, fingerprint FROM froggy_receipts WHERE key = ANY (?::uuid[])",
                        row -> new Receipt(
                                row.getObject(1, UUID.class), row.getLong(2), row.getLong(3), row.getLong(4)),
                        (Object) keys)
                .forEach(receipt -> kept.put(receipt.key(), receipt));
        for (Request request : requests) {
            Receipt asked = request.receipt().orElseThrow();
            Optional<Receipt> earlier =
                    Optional.ofNullable(kept.get(asked.key())).filter(it -> it.covers(asked));
            if (earlier.isEmpty() && request.stay().isPresent()) {
                // The receipt that kept it out has just been swept away.
                batcher.add(request);
            } else {
                request.answer().complete(earlier);
            }
        }
    }

    /** Takes out what a failed commit may have left behind, unless it has moved on already. */
    void undo() {
        List<Long> ids = List.copyOf(unwanted);
        if (!ids.isEmpty()) {
            link.database.execute("DELETE FROM froggy_stays WHERE id = ANY (?::int8[]) AND version = 0", (Object)
                    StayRows.longs(ids, id -> id));
            ids.forEach(unwanted::remove);
        }
    }
}
