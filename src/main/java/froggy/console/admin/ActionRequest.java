package froggy.console.admin;

import froggy.server.run.ActionResult;
import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.Stay;
import froggy.server.status.AdminAction;
import froggy.server.status.StayCard;
import froggy.server.status.StaySnapshot;
import froggy.server.store.StoreException;
import froggy.server.web.support.HttpStatusException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Cancels, retries or discards one program, for a page or for the API. */
public final class ActionRequest {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private ActionRequest() {}

    /**
     * Waits until the change is on disk, or the disk has failed.
     *
     * @throws HttpStatusException with 409 if the stay's state does not allow this action, or 404 if it is gone
     */
    public static ActionResult.Done apply(AdminAction action, ProgramRunner runner, long id) {
        ActionResult result = attempt(action, runner, id);
        if (result instanceof ActionResult.Done done) {
            return done;
        }
        if (result instanceof ActionResult.TooLate late) {
            String state = new StayCard(StaySnapshot.of(late.stay(), runner.now())).activity();
            throw new HttpStatusException(
                    409,
                    "Nothing was changed. This program's state is \"" + state + "\", and only " + appliesTo(action));
        }
        throw HttpStatusException.noProgram(Stay.formatId(id));
    }

    /** As {@link #apply}, but it returns a refusal. */
    static ActionResult attempt(AdminAction action, ProgramRunner runner, long id) {
        return await(
                switch (action) {
                    case CANCEL -> runner.admin().cancel(id);
                    case RETRY -> runner.admin().retry(id);
                    case DISCARD -> runner.admin().discard(id);
                });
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

    private static String appliesTo(AdminAction action) {
        return switch (action) {
            case CANCEL -> "one that is sleeping or waiting can be cancelled";
            case RETRY -> "a stranded one can be retried";
            case DISCARD -> "a stranded one can be discarded";
        };
    }
}
