package froggy.server.status;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Printable;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which part of which list is asked for, by the parameters {@code tab}, {@code q}, {@code sender} and {@code after}. */
public record ListParameters(
        StayList list, String name, @Nullable Sender sender, long after) {
    public static final int MAX_NAME_LENGTH = 200;

    /** Reads a request's parameters. A bad one throws an {@link HttpStatusException} that names it. */
    public static ListParameters of(Function<String, @Nullable String> parameters) {
        return of(parameters, "running, stranded or history");
    }

    /** {@code tabs} names the caller's tabs in the error for an unknown one. */
    public static ListParameters of(Function<String, @Nullable String> parameters, String tabs) {
        String name = Objects.requireNonNullElse(parameters.apply("q"), "").strip();
        if (name.length() > MAX_NAME_LENGTH) {
            throw new HttpStatusException(
                    400, "Expected at most " + MAX_NAME_LENGTH + " characters in q but found " + name.length());
        }
        String tab = Objects.requireNonNullElse(parameters.apply("tab"), "running");
        String after = parameters.apply("after");
        String sender = parameters.apply("sender");
        return new ListParameters(
                parseTab(tab, tabs),
                name,
                sender == null ? null : parseSender(sender),
                after == null ? StayQuery.START : parseAfter(after));
    }

    /** A search that finds the selector's programs, among others with a like name. */
    public static ListParameters searchFor(Selector selector, StayList list) {
        // A URL cannot hold half a surrogate pair, and cutting a name may leave one.
        String name = Objects.requireNonNullElse(selector.name(), "");
        String start =
                name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)).split("\\p{Cs}", -1)[0];
        return new ListParameters(list, start.strip(), selector.sender(), StayQuery.START);
    }

    /** Reads the parameter {@code sender}, or throws a 400. */
    public static Sender parseSender(String text) {
        return Sender.parse(text.strip())
                .orElseThrow(() -> new HttpStatusException(
                        400, "Expected an IP address as sender but found " + Printable.quote(text)));
    }

    private static StayList parseTab(String tab, String tabs) {
        return Arrays.stream(StayList.values())
                .filter(list -> Formats.word(list).equals(tab))
                .findFirst()
                .orElseThrow(() ->
                        new HttpStatusException(400, "Expected " + tabs + " as tab but found " + Printable.quote(tab)));
    }

    private static long parseAfter(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException malformed) {
            throw new HttpStatusException(400, "Expected a number as after but found " + Printable.quote(text));
        }
    }

    public StayQuery query(int size) {
        return new StayQuery(list, name, sender, after, size);
    }

    public boolean isFirstPage() {
        return after == StayQuery.START;
    }

    public ListParameters pageAfter(long next) {
        return new ListParameters(list, name, sender, next);
    }

    /** The first page of another list, with the same search. */
    public ListParameters in(StayList other) {
        return new ListParameters(other, name, sender, StayQuery.START);
    }

    /** The path with these parameters. Defaults are left out, so that each page has one address. */
    public String link(String path) {
        StringJoiner link = new StringJoiner("&", path + "?", "").setEmptyValue(path);
        if (list != StayList.RUNNING) {
            link.add("tab=" + Formats.word(list));
        }
        if (!name.isEmpty()) {
            link.add("q=" + URLEncoder.encode(name, UTF_8));
        }
        if (sender != null) {
            link.add("sender=" + URLEncoder.encode(sender.address(), UTF_8));
        }
        if (!isFirstPage()) {
            link.add("after=" + after);
        }
        return link.toString();
    }
}
