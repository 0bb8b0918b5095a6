package froggy.console.admin;

import froggy.server.run.AdminActions;
import froggy.server.run.BulkResult;
import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.status.ListParameters;
import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Limits;
import froggy.syntax.Printable;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A request to cancel every program that matches.
 *
 * @param orderLength how long a standing order is to catch later arrivals, or zero for no order
 */
public record CancelRequest(Selector selector, Duration orderLength) {
    public static final List<String> PARAMETERS = List.of("name", "sender", "for");

    /** Reads the parameters {@code name}, {@code sender} and {@code for}, or throws a 400. */
    public static CancelRequest of(Function<String, @Nullable String> parameters) {
        String name = parameters.apply("name");
        String sender = parameters.apply("sender");
        String seconds = parameters.apply("for");
        if (name == null && sender == null) {
            throw new HttpStatusException(400, "Expected the parameter name, sender or both, but found neither");
        }
        // No program has a longer name, and an order keeps its name in memory.
        if (name != null && name.codePointCount(0, name.length()) > Limits.TEXT_LENGTH) {
            throw new HttpStatusException(
                    400, "Expected a name of at most " + Limits.TEXT_LENGTH + " characters but found a longer one");
        }
        return new CancelRequest(
                new Selector(name, sender == null ? null : ListParameters.parseSender(sender)),
                seconds == null ? Duration.ZERO : parseLength(seconds));
    }

    private static Duration parseLength(String text) {
        long max = StandingOrder.MAX_LENGTH.toSeconds();
        if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) > max) {
            throw new HttpStatusException(
                    400, "Expected whole seconds from 0 to " + max + " as for but found " + Printable.quote(text));
        }
        return Duration.ofSeconds(Long.parseLong(text));
    }

    /** Waits until every match has been cancelled. It throws a 409 if there is no room for the order. */
    public BulkResult apply(ProgramRunner runner) {
        try {
            return runner.admin().cancelAll(selector, orderLength);
        } catch (AdminActions.TooManyOrdersException tooMany) {
            throw new HttpStatusException(409, String.valueOf(tooMany.getMessage()));
        }
    }
}
