package froggy.console.admin;

import static java.util.stream.Collectors.toMap;

import froggy.lang.Nanos;
import froggy.server.web.support.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a form that is posted twice the answer to its first post. On a double click a browser sends both, and shows
 * only the second answer. Thread-safe.
 */
final class RecentAnswers {
    private static final long KEPT_NANOS = 5 * Nanos.SECOND;

    private final LongSupplier clock;
    private final Map<Map<String, List<String>>, Answer> answersByForm = new ConcurrentHashMap<>();

    RecentAnswers(LongSupplier clock) {
        this.clock = clock;
    }

    /** A repeat waits for the first post to finish. If that one threw, the repeat runs the action again. */
    Response answerOnce(Map<String, String[]> fields, Supplier<Response> action) {
        answersByForm.values().removeIf(answer -> answer.expiry <= clock.getAsLong());
        Map<String, List<String>> form =
                fields.entrySet().stream().collect(toMap(Map.Entry::getKey, field -> List.of(field.getValue())));
        return answersByForm.computeIfAbsent(form, first -> new Answer()).get(action);
    }

    private final class Answer {
        private volatile long expiry = Nanos.NEVER;
        private @Nullable Response response;

        synchronized Response get(Supplier<Response> action) {
            if (response == null) {
                try {
                    response = action.get();
                } finally {
                    expiry = clock.getAsLong() + KEPT_NANOS;
                }
            }
            return response;
        }
    }
}
