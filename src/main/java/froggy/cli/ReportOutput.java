package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A report's file, or nowhere if none was asked for. Open it before the work begins, so that a bad path fails at
 * once and an old report never passes for a new one.
 */
final class ReportOutput implements Closeable {
    private final @Nullable Path path;
    private final OutputStream file;

    ReportOutput(@Nullable Path path) throws IOException {
        this.path = path;
        this.file = path == null ? OutputStream.nullOutputStream() : Files.newOutputStream(path);
    }

    void write(String report) {
        try {
            file.write(report.getBytes(UTF_8));
        } catch (IOException failure) {
            throw new CommandException("Cannot write " + path + ": " + failure.getMessage(), failure);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
