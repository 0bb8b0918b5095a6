package froggy.server.web.refusals;

import froggy.server.run.stay.Sender;
import froggy.server.web.upload.FailedUpload;
import froggy.syntax.BadProgramException;
import froggy.syntax.Excerpt;
import froggy.syntax.Printable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The latest requests that run.html refused, in memory. Anyone may read it, so it keeps no headers. Thread-safe. */
public final class RefusalLog {
    static final int CAPACITY = 50;

    /** The path of a deeply nested mistake can be thousands of characters long. */
    private static final int REASON_LENGTH = 500;

    private record Key(String sender, int status, String reason, String cause) {}

    private final FairMap<Key, Refusal> refusals = new FairMap<>(CAPACITY);
    private final LongSupplier clock;
    private final IntConsumer countStatus;

    /** {@code countStatus} is given the status of every refusal, for the metrics. */
    public RefusalLog(LongSupplier clock, IntConsumer countStatus) {
        this.clock = clock;
        this.countStatus = countStatus;
    }

    /** A whole body that is not a program. */
    public void recordBadProgram(
            String sender, int status, BadProgramException bad, byte[] body, @Nullable String charset) {
        BodyText text = BodyText.decode(body, charset);
        String message = String.valueOf(bad.getMessage());
        boolean aboutHeader = bad.place() == null && message.contains("Content-Type");
        Excerpt excerpt = Excerpt.ofMistake(text.text(), bad.place());
        Hint hint = Hints.forBody(body, text, bad.place());
        add(sender, status, aboutHeader ? withoutFoundValue(message) : message, hint, excerpt);
    }

    /** A body that did not arrive whole, or was not read. */
    public void recordFailedUpload(String sender, FailedUpload upload) {
        if (upload.isIncomplete()) {
            BodyText tail = BodyText.decode(upload.tail(), null);
            Hint hint = Hints.forIncomplete(upload.declaredBytes(), upload.buffer(), upload.receivedBytes());
            add(sender, upload.status(), upload.reason(), hint, Excerpt.ofEnd(tail.text()));
        } else {
            add(sender, upload.status(), upload.reason(), Hint.NONE, Excerpt.NONE);
        }
    }

    /** Keeps none of a batch's body, because its lines hold the journeys of its hops, which must stay secret. */
    public void recordFailedBatch(String sender, FailedUpload upload) {
        add(sender, upload.status(), upload.reason(), Hints.FAILED_BATCH, Excerpt.NONE);
    }

    /** A valid program that was not started. */
    public void recordNotStarted(String sender, int status, String reason, String name) {
        add(
                sender,
                status,
                reason,
                new Hint("", "The program " + Printable.quote(name) + " itself is valid."),
                Excerpt.NONE);
    }

    public void recordBadHeader(String sender, String reason) {
        add(sender, 400, withoutFoundValue(reason), Hint.NONE, Excerpt.NONE);
    }

    public void recordWrongMethod(String sender, String reason) {
        add(sender, 405, reason, Hints.WRONG_METHOD, Excerpt.NONE);
    }

    /** A reason ends with what was found, which here is the value of a header. */
    private static String withoutFoundValue(String reason) {
        int found = reason.indexOf(" but found ");
        return found < 0 ? reason : reason.substring(0, found);
    }

    private void add(String sender, int status, String reason, Hint hint, Excerpt excerpt) {
        countStatus.accept(status);
        Key key = new Key(sender, status, Printable.shorten(reason, REASON_LENGTH), hint.cause());
        synchronized (refusals) {
            long count = refusals.get(key).map(Refusal::count).orElse(0L) + 1;
            refusals.put(
                    Sender.of(sender),
                    key,
                    new Refusal(
                            clock.getAsLong(),
                            count,
                            sender,
                            status,
                            key.reason(),
                            hint.cause(),
                            hint.text(),
                            excerpt));
        }
    }

    public List<Refusal> newestFirst() {
        synchronized (refusals) {
            List<Refusal> all = new ArrayList<>(refusals.oldestFirst());
            Collections.reverse(all);
            return all;
        }
    }

    public int size() {
        synchronized (refusals) {
            return refusals.size();
        }
    }
}
