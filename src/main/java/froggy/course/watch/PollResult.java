package froggy.course.watch;

import froggy.client.AnswerTooLongException;
import froggy.client.BadAnswerException;
import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import froggy.syntax.Printable;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What one request for json-status showed.
 *
 * @param reason why the server is not up, or an empty string
 * @param programs the first few, with long texts shortened
 * @param count how many entries were read
 * @param truncated whether the list went on past the limit on bytes
 */
public record PollResult(ServerState state, String reason, List<ListedProgram> programs, int count, boolean truncated) {
    static final PollResult NONE = withoutList(ServerState.UNKNOWN, "");

    private static final int MAX_KEPT_PROGRAMS = 100;
    private static final int MAX_TEXT_LENGTH = 100;
    private static final int MAX_REASON_LENGTH = 300;

    /** Blocks for as long as the client allows. */
    static PollResult fetch(FroggyClient client) {
        List<ListedProgram> kept = new ArrayList<>();
        AtomicInteger count = new AtomicInteger();
        try {
            client.forEachProgram(program -> {
                if (count.incrementAndGet() <= MAX_KEPT_PROGRAMS) {
                    kept.add(new ListedProgram(
                            Printable.shorten(program.name(), MAX_TEXT_LENGTH),
                            Printable.shorten(program.mood(), MAX_TEXT_LENGTH)));
                }
            });
            return new PollResult(ServerState.UP, "", kept, count.get(), false);
        } catch (IOException failure) {
            if (failure instanceof AnswerTooLongException && !kept.isEmpty()) {
                return new PollResult(ServerState.UP, "", kept, count.get(), true);
            }
            boolean answered = failure instanceof BadAnswerException
                    || (failure instanceof SocketTimeoutException late && late.bytesTransferred > 0);
            // The page shows the server's address beside the reason.
            String reason = String.valueOf(failure.getMessage())
                    .replace("Cannot reach " + client.url() + ": ", "")
                    .replace(client.url() + FroggyClient.JSON_STATUS, FroggyClient.JSON_STATUS);
            return withoutList(answered ? ServerState.WRONG : ServerState.DOWN, reason);
        }
    }

    private static PollResult withoutList(ServerState state, String reason) {
        return new PollResult(
                state, Printable.escape(Printable.shorten(reason, MAX_REASON_LENGTH)), List.of(), 0, false);
    }
}
