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
    private final String rule;

    AdminAction(String title, String rule) {
        this.title = title;
        this.rule = rule;
    }

    public static Optional<AdminAction> named(String word) {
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
        CompletableFuture<ActionResult> verdict = switch (this) {
            case CANCEL -> runner.cancel(id);
            case RETRY -> runner.retry(id);
            case DISCARD -> runner.discard(id);
        };
        try {
            return verdict.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof StoreException cause ? cause : new CompletionException(failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new HttpStatusException(503, UNDECIDED);
        } catch (TimeoutException away) {
            throw new HttpStatusException(503, UNDECIDED);
        }
    }

    public String refusal(StaySnapshot stay) {
        return "Nothing was changed. This program's state is \"" + new StayCard(stay).activity() + "\", and only "
                + rule;
    }
}
