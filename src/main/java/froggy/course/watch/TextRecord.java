package froggy.course.watch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.logging.Logger;

/**
 * Reads format 1 of the record, which was a text file.
 *
 * <pre>
 * froggy class record 1
 * watched until 2026-03-16T16:00:00.000Z
 * 2026-03-14T01:00:00.000Z up http://lab7.example.edu:8054/
 * </pre>
 */
final class TextRecord {
    static final String NAME = "class-record.txt";

    private static final Logger LOG = Logger.getLogger(TextRecord.class.getName());
    private static final String HEADER_START = "froggy class record 1\nwatched until ";
    private static final String NEW_HEADER = HEADER_START + "1970-01-01T00:00:00.000Z\n";

    interface ChangeHandler {
        void handle(StateChange change) throws SQLException;
    }

    private TextRecord() {}

    /** Passes on each change as it is read, and returns when the watch ended. A crash may have cut the file anywhere. */
    static Instant read(Path file, ChangeHandler handler) throws IOException, SQLException {
        String header;
        boolean endsInWholeLine;
        try (RandomAccessFile ends = new RandomAccessFile(file.toFile(), "r")) {
            byte[] start = new byte[(int) Math.min(ends.length(), NEW_HEADER.length())];
            ends.readFully(start);
            header = new String(start, ISO_8859_1);
            ends.seek(Math.max(0, ends.length() - 1));
            endsInWholeLine = ends.read() == '\n';
        }
        if (header.length() < NEW_HEADER.length() && NEW_HEADER.startsWith(header)) {
            return Instant.EPOCH;
        }
        if (!header.startsWith(HEADER_START) || !header.startsWith("\n", NEW_HEADER.length() - 1)) {
            throw new IOException(file + " is no record that this Froggy knows; move it away to begin a new one");
        }
        try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
            lines.skip(NEW_HEADER.length());
            readChanges(lines, endsInWholeLine, handler);
        }
        return parseTime(header.substring(HEADER_START.length()).strip()).orElse(Instant.EPOCH);
    }

    private static void readChanges(BufferedReader lines, boolean endsInWholeLine, ChangeHandler handler)
            throws IOException, SQLException {
        long damaged = 0;
        String next = lines.readLine();
        while (next != null) {
            Optional<StateChange> change = parseChange(next);
            next = lines.readLine();
            if (change.isPresent() && (next != null || endsInWholeLine)) {
                handler.handle(change.get());
            } else {
                damaged++;
            }
        }
        if (damaged > 0) {
            LOG.warning("Damaged lines in " + NAME + " are ignored: " + damaged + " of them");
        }
    }

    private static Optional<StateChange> parseChange(String line) {
        String[] fields = line.split(" ", -1);
        return fields.length == 3
                ? ServerState.ofWord(fields[1])
                        .flatMap(state -> parseTime(fields[0]).map(time -> new StateChange(time, state, fields[2])))
                : Optional.empty();
    }

    private static Optional<Instant> parseTime(String text) {
        try {
            return Optional.of(Instant.parse(text));
        } catch (DateTimeParseException damaged) {
            return Optional.empty();
        }
    }
}
