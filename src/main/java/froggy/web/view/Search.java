package froggy.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.host.Query;
import froggy.host.Shelf;
import froggy.syntax.Printable;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which part of which list is asked for, by the parameters {@code tab}, {@code q} and {@code after}. */
public record Search(Shelf shelf, String name, long after) {
    public static final int LONGEST_NAME = 200;

    /** Throws a {@link Refusal} that names the parameter that is wrong, if one is. */
    public static Search of(Function<String, @Nullable String> parameters) {
        String name = Objects.requireNonNullElse(parameters.apply("q"), "").strip();
        if (name.length() > LONGEST_NAME) {
            throw new Refusal(400, "Expected at most " + LONGEST_NAME + " characters in q but found " + name.length());
        }
        return new Search(shelf(parameters.apply("tab")), name, after(parameters.apply("after")));
    }

    private static Shelf shelf(@Nullable String tab) {
        if (tab == null) {
            return Shelf.RUNNING;
        }
        return Arrays.stream(Shelf.values())
                .filter(shelf -> tab(shelf).equals(tab))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        400, "Expected running, stranded or history as tab but found " + Printable.quote(tab)));
    }

    private static long after(@Nullable String text) {
        if (text == null) {
            return Query.START;
        }
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException malformed) {
            throw new Refusal(400, "Expected a number as after but found " + Printable.quote(text));
        }
    }

    public static String tab(Shelf shelf) {
        return shelf.name().toLowerCase(Locale.ROOT);
    }

    public Query query(int size) {
        return new Query(shelf, name, after, size);
    }

    public boolean isFirstPage() {
        return after == Query.START;
    }

    public Search on(Shelf other) {
        return new Search(other, name, Query.START);
    }

    public Search from(long next) {
        return new Search(shelf, name, next);
    }

    /** The path with these parameters. Defaults are left out, so that each page has one address. */
    public String link(String path) {
        StringJoiner link = new StringJoiner("&", path + "?", "").setEmptyValue(path);
        if (shelf != Shelf.RUNNING) {
            link.add("tab=" + tab(shelf));
        }
        if (!name.isEmpty()) {
            link.add("q=" + URLEncoder.encode(name, UTF_8));
        }
        if (!isFirstPage()) {
            link.add("after=" + after);
        }
        return link.toString();
    }
}
