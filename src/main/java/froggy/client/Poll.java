package froggy.client;

import froggy.syntax.Limits;
import froggy.syntax.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one request for json-status showed. The times are in nanoseconds, and the server made its list between them.
 *
 * @param programs the entries that were kept, also if the list could not be read to its end
 * @param count how many entries were read, kept or not
 * @param failure why the list could not be read to its end, as {@link FroggyClient} throws it
 */
public record Poll(
        ServerUrl server,
        long requestTime,
        long responseTime,
        List<ListedProgram> programs,
        int count,
        @Nullable IOException failure) {
    private static final int MAX_REASON_LENGTH = 300;

    /** Blocks for as long as the client allows. The times are from {@link System#nanoTime}. */
    public static Poll fetch(FroggyClient client, Predicate<ListedProgram> keep) {
        return fetch(client, Limits.TEXT_LENGTH, keep);
    }

    /** The same, with each name and mood shortened to {@code maxTextLength} as it is read. */
    public static Poll fetch(FroggyClient client, int maxTextLength, Predicate<ListedProgram> keep) {
        List<ListedProgram> kept = new ArrayList<>();
        AtomicInteger count = new AtomicInteger();
        IOException failure = null;
        long requestTime = System.nanoTime();
        try {
            client.forEachProgram(maxTextLength, program -> {
                count.incrementAndGet();
                if (keep.test(program)) {
                    kept.add(program);
                }
            });
        } catch (IOException unreadable) {
            failure = unreadable;
        }
        return new Poll(client.url(), requestTime, System.nanoTime(), kept, count.get(), failure);
    }

    public Poll withPrograms(List<ListedProgram> others) {
        return new Poll(server, requestTime, responseTime, others, count, failure);
    }

    /** The same, with its times counted from {@code start}. */
    public Poll since(long start) {
        return new Poll(server, requestTime - start, responseTime - start, programs, count, failure);
    }

    public boolean hasPrograms() {
        return !programs.isEmpty();
    }

    /** Whether the answer was a list that went on past the client's limit on bytes. */
    public boolean truncated() {
        return failure instanceof AnswerTooLongException && count > 0;
    }

    /** Why there is no list, safe to print and without the server's address. Empty if there is one, even truncated. */
    public String reason() {
        if (failure == null || truncated()) {
            return "";
        }
        String reason = String.valueOf(failure.getMessage())
                .replace("Cannot reach " + server + ": ", "")
                .replace(server + FroggyClient.JSON_STATUS, FroggyClient.JSON_STATUS);
        return Printable.escape(Printable.shorten(reason, MAX_REASON_LENGTH));
    }
}
