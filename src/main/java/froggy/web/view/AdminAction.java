package froggy.web.view;

import froggy.host.ActionResult;
import froggy.host.ProgramRunner;
import froggy.host.StoreException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** What an administrator can do with a program. */
public enum AdminAction {
    CANCEL("Cancel", "one that is sleeping or waiting can be cancelled"),
    RETRY("Retry", "a stranded one can be retried"),
    DISCARD("Discard", "a stranded one can be discarded");

    public static final String ROLE = "froggy-admin";
    public static final String NOT_SAVED =
            "It took effect, but it is not on disk yet: a crash before the disk recovers would undo it";

    private static final String UNDECIDED =
            "The store has not answered, so this may yet take effect; the program's page will tell";
    private static final long PATIENCE_SECONDS = 20;

    private final String title;
    private final String appliesTo;

    AdminAction(String title, String appliesTo) {
        this.title = title;
        this.appliesTo = appliesTo;
    }

    public static Optional<AdminAction> fromWord(String word) {
        return Arrays.stream(values())
                .filter(action -> action.word().equals(word))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Waits until the outcome is on disk, or the disk has failed. */
    public ActionResult apply(ProgramRunner runner, long id) {
        CompletableFuture<ActionResult> result = switch (this) {
            case CANCEL -> runner.cancel(id);
            case RETRY -> runner.retry(id);
            case DISCARD -> runner.discard(id);
        };
        try {
            return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof StoreException cause ? cause : new CompletionException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new HttpStatusException(503, UNDECIDED);
        } catch (TimeoutException timeout) {
            throw new HttpStatusException(503, UNDECIDED);
        }
    }

    public String refusal(StaySnapshot stay) {
        return "Nothing was changed. This program's state is \"" + new StayCard(stay).activity() + "\", and only "
                + appliesTo;
    }
}
