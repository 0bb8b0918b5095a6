package froggy.course.watch;

import froggy.client.BadAnswerException;
import froggy.client.Poll;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What the watch knows of a server. Where a picture has room for only one state, the later one here is shown. */
public enum ServerState {
    /** It was not being watched. */
    UNKNOWN,
    /** It answers with a list of programs. */
    UP,
    /** It answers with something else. */
    WRONG,
    /** It does not answer. */
    DOWN;

    static ServerState of(Poll poll) {
        IOException failure = poll.failure();
        if (failure == null || poll.truncated()) {
            return UP;
        }
        boolean answered = failure instanceof BadAnswerException
                || (failure instanceof SocketTimeoutException late && late.bytesTransferred > 0);
        return answered ? WRONG : DOWN;
    }

    static Optional<ServerState> ofWord(String word) {
        return Arrays.stream(values())
                .filter(state -> state.name().equalsIgnoreCase(word))
                .findFirst();
    }

    /** As the record, the page and the API spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
