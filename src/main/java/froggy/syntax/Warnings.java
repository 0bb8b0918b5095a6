package froggy.syntax;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the first warning of each kind, so that a large program gets a small answer. */
public final class Warnings {
    private final Map<Warning, String> messages = new LinkedHashMap<>();

    public void add(Warning warning) {
        messages.putIfAbsent(warning, warning.message());
    }

    public void add(Warning warning, Supplier<Place> place) {
        messages.computeIfAbsent(warning, first -> warning.message() + " (at " + place.get() + ")");
    }

    void addCharset(Charset charset) {
        messages.put(Warning.NOT_UTF_8, Warning.NOT_UTF_8.message().formatted(charset.name()));
    }

    /** In the order in which they were found. */
    public Map<Warning, String> messages() {
        return Collections.unmodifiableMap(messages);
    }

    List<String> list() {
        return List.copyOf(messages.values());
    }
}
