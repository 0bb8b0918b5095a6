package froggy.server.web.refusals;

import froggy.server.run.stay.Sender;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A map of limited size whose entries belong to senders. When it is full, the sender that has the most entries loses
 * its oldest, so a noisy sender only pushes out its own. It is not thread-safe.
 */
final class FairMap<K, V> {
    private final int capacity;

    // In all of these the oldest comes first, and put() moves what it touches to the end.
    private final Map<K, V> values = new LinkedHashMap<>();
    private final Map<Sender, Set<K>> keysBySender = new LinkedHashMap<>(16, 0.75f, true);

    FairMap(int capacity) {
        this.capacity = capacity;
    }

    Optional<V> get(K key) {
        return Optional.ofNullable(values.get(key));
    }

    /** A key must always come with the same sender. */
    void put(Sender sender, K key, V value) {
        values.remove(key);
        values.put(key, value);
        Set<K> keys = keysBySender.computeIfAbsent(sender, first -> new LinkedHashSet<>());
        keys.remove(key);
        keys.add(key);
        if (values.size() > capacity) {
            evict();
        }
    }

    private void evict() {
        Map.Entry<Sender, Set<K>> largest = Collections.max(
                keysBySender.entrySet(),
                Comparator.comparingInt(entry -> entry.getValue().size()));
        K oldest = largest.getValue().iterator().next();
        values.remove(oldest);
        largest.getValue().remove(oldest);
        if (largest.getValue().isEmpty()) {
            keysBySender.remove(largest.getKey());
        }
    }

    List<V> oldestFirst() {
        return List.copyOf(values.values());
    }

    int size() {
        return values.size();
    }
}
