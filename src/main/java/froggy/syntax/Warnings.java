package froggy.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the first warning of each kind, so that a large program gets a small answer. */
final class Warnings {
    private final Map<String, String> byKind = new LinkedHashMap<>();

    void add(String kind) {
        byKind.putIfAbsent(kind, "Other servers may refuse " + kind);
    }

    void add(String kind, Supplier<Place> place) {
        byKind.computeIfAbsent(kind, k -> "Other servers may refuse " + k + " (at " + place.get() + ")");
    }

    List<String> list() {
        return List.copyOf(byKind.values());
    }
}
