package froggy.course.watch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/**
 * The record on disk, which one server at a time may use.
 *
 * <pre>
 * froggy class record 1
 * watched until 2026-03-16T16:00:00.000Z
 * 2026-03-14T01:00:00.000Z up http://lab7.example.edu:8054/
 * </pre>
 *
 * <p>Changes are only ever appended. The second line is overwritten in place, so that after a crash it says when the
 * watch ended. It never passes a change that is not yet on disk.
 */
final class UptimeFile implements Closeable {
    static final String NAME = "class-record.txt";

    private static final Logger LOG = Logger.getLogger(UptimeFile.class.getName());
    private static final String HEADER_START = "froggy class record 1\nwatched until ";
    private static final DateTimeFormatter FIXED_WIDTH =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
    private static final String NEW_HEADER = HEADER_START + FIXED_WIDTH.format(Instant.EPOCH) + "\n";

    record Contents(List<StateChange> changes, Instant watchedUntil) {}

    /** Not a channel, which an interrupt would close. */
    private final RandomAccessFile file;

    /** The end of the last whole line. What a crash or a full disk left after it is overwritten. */
    private long end;

    UptimeFile(Path folder) throws IOException {
        Files.createDirectories(folder);
        file = new RandomAccessFile(folder.resolve(NAME).toFile(), "rw");
    }

    /** Call this once, before {@link #append}. */
    Contents lockAndRead() throws IOException {
        if (!tryLock()) {
            throw new IOException("another Froggy server is using it; give this one its own data-dir");
        }
        byte[] bytes = new byte[Math.toIntExact(file.length())];
        file.readFully(bytes);
        String text = new String(bytes, US_ASCII);
        if (NEW_HEADER.startsWith(text)) {
            text = NEW_HEADER;
            writeAt(0, text);
        }
        if (!text.startsWith(HEADER_START) || !text.startsWith("\n", NEW_HEADER.length() - 1)) {
            throw new IOException("it is from a later Froggy, or is no record; move it away to begin a new one");
        }
        int wholeLines = text.lastIndexOf('\n') + 1;
        end = wholeLines;
        String watchedUntil = text.substring(HEADER_START.length(), NEW_HEADER.length() - 1);
        return new Contents(
                parseChanges(text.substring(NEW_HEADER.length(), wholeLines)),
                parseTime(watchedUntil).orElse(Instant.EPOCH));
    }

    private boolean tryLock() throws IOException {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static List<StateChange> parseChanges(String text) {
        List<StateChange> changes = new ArrayList<>();
        text.lines().forEach(line -> parseChange(line).ifPresent(changes::add));
        long damaged = text.lines().count() - changes.size();
        if (damaged > 0) {
            LOG.warning("Damaged lines in " + NAME + " are ignored: " + damaged + " of them");
        }
        return changes;
    }

    private static Optional<StateChange> parseChange(String line) {
        String[] fields = line.split(" ", -1);
        for (ServerState state : ServerState.values()) {
            if (fields.length == 3 && fields[1].equals(state.word())) {
                return parseTime(fields[0]).map(time -> new StateChange(time, state, fields[2]));
            }
        }
        return Optional.empty();
    }

    private static Optional<Instant> parseTime(String text) {
        try {
            return Optional.of(Instant.parse(text));
        } catch (DateTimeParseException damaged) {
            return Optional.empty();
        }
    }

    /** After a failure, call it again with the same changes and any newer ones. */
    void append(List<StateChange> changes, Instant watchedUntil) throws IOException {
        String lines = changes.stream().map(UptimeFile::format).collect(Collectors.joining());
        if (!lines.isEmpty()) {
            writeAt(end, lines);
            file.setLength(end + lines.length());
            file.getFD().sync();
        }
        writeAt(HEADER_START.length(), FIXED_WIDTH.format(watchedUntil));
        end += lines.length();
    }

    private static String format(StateChange change) {
        return FIXED_WIDTH.format(change.time()) + " " + change.state().word() + " " + change.server() + "\n";
    }

    private void writeAt(long position, String text) throws IOException {
        file.seek(position);
        file.write(text.getBytes(US_ASCII));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
