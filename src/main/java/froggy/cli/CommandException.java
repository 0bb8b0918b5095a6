package froggy.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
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

    /** Adds a reason to the JDK's message, which for the common file errors is only the file's name. */
    public static String describe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (!(failure instanceof FileSystemException fault) || fault.getReason() != null) {
            return message;
        }
        if (failure instanceof NoSuchFileException) {
            return message + ": No such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return message + ": A file is in the way";
        }
        return message + (failure instanceof AccessDeniedException ? ": Permission denied" : ": Cannot be used");
    }
}
