package froggy.web.view;

import froggy.host.ActionResult;
import froggy.host.ProgramRunner;
import froggy.host.StoreException;
import froggy.host.stay.Stay;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** What an administrator can do with a program. */
public enum AdminAction {
    CANCEL("one that is sleeping or waiting can be cancelled"),
    RETRY("a stranded one can be retried"),
    DISCARD("a stranded one can be discarded");

    public static final String ROLE = "froggy-admin";

    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private final String appliesTo;

    AdminAction(String appliesTo) {
        this.appliesTo = appliesTo;
    }

    public static Optional<AdminAction> fromWord(String word) {
        return Arrays.stream(values())
                .filter(action -> Formats.word(action).equals(word))
                .findFirst();
    }

    /**
     * Waits until the change is on disk, or the disk has failed.
     *
     * @throws HttpStatusException with 409 if the stay's state does not allow this action, or 404 if it is gone
     */
    public ActionResult.Done apply(ProgramRunner runner, long id) {
        ActionResult result = await(
                switch (this) {
                    case CANCEL -> runner.admin().cancel(id);
                    case RETRY -> runner.admin().retry(id);
                    case DISCARD -> runner.admin().discard(id);
                });
        if (result instanceof ActionResult.Done done) {
            return done;
        }
        if (result instanceof ActionResult.TooLate late) {
            String state = new StayCard(StaySnapshot.of(late.stay(), runner.now())).activity();
            throw new HttpStatusException(
                    409, "Nothing was changed. This program's state is \"" + state + "\", and only " + appliesTo);
        }
        throw HttpStatusException.noProgram(Stay.formatId(id));
    }

    private static ActionResult await(CompletableFuture<ActionResult> result) {
        try {
            return result.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof StoreException cause ? cause : new CompletionException(failure);
        } catch (InterruptedException | TimeoutException noResult) {
            if (noResult instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new HttpStatusException(
                    503, "The store has not answered, so this may yet take effect; the program's page will tell");
        }
    }
}
