package froggy.server.config;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Says why a file cannot be used. For the commonest errors the JDK's message is only the file's name. */
public final class FileErrors {
    private FileErrors() {}

    /** The file, if the failure names one, and the reason: {@code a.frog: Permission denied}. */
    public static String describe(IOException failure) {
        boolean lacksReason = failure instanceof FileSystemException named && named.getReason() == null;
        return failure.getMessage() + (lacksReason ? ": " + reason(failure) : "");
    }

    /** The reason alone: {@code Permission denied}. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "A file is in the way";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "Cannot be used");
    }
}
