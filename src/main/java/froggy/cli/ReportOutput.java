package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import froggy.server.config.FileErrors;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A report's file, or nowhere if none was asked for. A report is written beside its file and then renamed, so the
 * file holds either the earlier report or the whole new one.
 */
final class ReportOutput {
    private static final int MAX_LINKS = 40;

    private final @Nullable Path path;

    /** Create it before the work begins, so that a bad path fails at once. It leaves the file as it is. */
    ReportOutput(@Nullable Path path) {
        this.path = path;
        if (path == null) {
            return;
        }
        try {
            if (Files.isDirectory(path)) {
                throw new FileSystemException(path.toString(), null, "Is a directory");
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            if (!isStream(path)) {
                Files.delete(Files.createFile(temporaryFileBeside(followLinks(path))));
            }
        } catch (IOException failure) {
            throw cannotWrite(path, failure);
        }
    }

    /** The first path that names the same file as an earlier one. Nulls are ignored. */
    static Optional<Path> repeated(@Nullable Path... paths) throws IOException {
        List<Path> earlier = new ArrayList<>();
        for (Path path : paths) {
            if (path != null) {
                for (Path other : earlier) {
                    if (isSameFile(path, other)) {
                        return Optional.of(path);
                    }
                }
                earlier.add(path);
            }
        }
        return Optional.empty();
    }

    void write(String report) {
        writeAll(Map.of(this, report));
    }

    /** Replaces no file until every report is on disk. */
    static void writeAll(Map<ReportOutput, String> reports) {
        List<Draft> drafts = new ArrayList<>();
        try {
            reports.forEach((output, report) -> output.writeDraft(report.getBytes(UTF_8), drafts));
            drafts.forEach(Draft::rename);
        } finally {
            drafts.forEach(draft -> draft.temporary().toFile().delete());
        }
    }

    private record Draft(Path temporary, Path target) {
        void rename() {
            try {
                Files.move(temporary, target, ATOMIC_MOVE);
            } catch (IOException failure) {
                throw cannotWrite(target, failure);
            }
        }
    }

    private void writeDraft(byte[] report, List<Draft> drafts) {
        if (path == null) {
            return;
        }
        try {
            if (isStream(path)) {
                Files.write(path, report, APPEND);
                return;
            }
            Path target = followLinks(path);
            Path temporary = temporaryFileBeside(target);
            drafts.add(new Draft(temporary, target));
            Files.write(temporary, report, CREATE_NEW, WRITE, SYNC);
            // Grades that were private stay private.
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
        } catch (IOException failure) {
            throw cannotWrite(path, failure);
        }
    }

    /** A pipe, a device or one of this process's own outputs, none of which a rename may replace. */
    private static boolean isStream(Path path) {
        return (Files.exists(path) && !Files.isRegularFile(path))
                || path.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : followLinks(one).equals(followLinks(other));
    }

    /** Unlike {@link Path#toRealPath}, this also works for a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path file = path.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(file); links++) {
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        Path folder = file.getParent();
        return folder != null && Files.isDirectory(folder) ? folder.toRealPath().resolve(file.getFileName()) : file;
    }

    private static Path temporaryFileBeside(Path target) {
        return target.resolveSibling(".froggy-" + UUID.randomUUID() + ".tmp");
    }

    private static CommandException cannotWrite(Path path, IOException failure) {
        return new CommandException("Cannot write " + path + ": " + FileErrors.reason(failure), failure);
    }
}
