package froggy.server.status;

import java.util.Arrays;
import java.util.Optional;

/** What an administrator can do with a program. */
public enum AdminAction {
    CANCEL,
    RETRY,
    DISCARD;

    /** Whether it ends the program, which cannot be undone. */
    public boolean needsConfirmation() {
        return this != RETRY;
    }

    public static Optional<AdminAction> fromWord(String word) {
        return Arrays.stream(values())
                .filter(action -> Formats.word(action).equals(word))
                .findFirst();
    }
}
