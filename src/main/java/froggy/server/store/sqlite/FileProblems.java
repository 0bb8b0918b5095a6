package froggy.server.store.sqlite;

import froggy.server.config.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds out from the operating system why a file cannot be used, which SQLite's errors do not tell. */
final class FileProblems {
    private static final int PROBE_BYTES = 1 << 20;

    private FileProblems() {}

    /** The cause and the remedy, if this file or folder exists and this process may not read and write it. */
    static Optional<String> accessProblem(Path path) {
        if (!Files.exists(path) || (Files.isReadable(path) && Files.isWritable(path))) {
            return Optional.empty();
        }
        try {
            if (Files.getFileStore(path).isReadOnly()) {
                return Optional.of(path + " is on a read-only file system. Mount that for writing, or in a systemd"
                        + " unit add the folder to ReadWritePaths");
            }
            String user = System.getProperty("user.name");
            return Optional.of("The user " + user + " may not read and write " + path + ", which belongs to "
                    + Files.getOwner(path).getName() + ". Give the data folder and its files to " + user
                    + " (chown -R, chmod -R u+rwX)");
        } catch (IOException failure) {
            return Optional.of("Cannot use " + path + " (" + FileErrors.reason(failure) + ")");
        }
    }

    /** Why a new file cannot be written in this folder, such as a full disk or a quota. It tries to write one. */
    static Optional<String> writeProblem(Path folder) {
        Path probe = folder.resolve("probe");
        try {
            ReserveFile.fill(probe, PROBE_BYTES);
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(FileErrors.reason(failure));
        } finally {
            probe.toFile().delete();
        }
    }
}
