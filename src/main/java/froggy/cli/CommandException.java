package froggy.cli;

import org.jspecify.annotations.Nullable;

/** A command failed. Its message goes to standard error as one line, and the exit code is 1. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CommandException(@Nullable String message) {
        super(message);
    }

    public CommandException(@Nullable String message, Throwable cause) {
        super(message, cause);
    }
}
