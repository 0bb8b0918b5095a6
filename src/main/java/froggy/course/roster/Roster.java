package froggy.course.roster;

import froggy.client.ServerUrl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The people or teams of a class and their servers, from a CSV file as a spreadsheet, a form or Canvas saves it.
 *
 * <pre>
 * name,server
 * Ada,lab7.example.edu:8054
 * </pre>
 *
 * @param rows in the file's order. Two may share a name, or a server, as partners do.
 * @param warnings what was accepted but may be a mistake. Like errors, they name the line but not the file.
 */
public record Roster(Columns columns, List<Row> rows, List<String> warnings) {
    public static final Roster EMPTY = new Roster(new Columns("", List.of(), false, false), List.of(), List.of());

    private static final int MAX_MEBIBYTES = 4;

    /**
     * The columns that were taken.
     *
     * @param description which columns were taken, as a sentence without its full stop
     * @param identifying the headings of the columns that say who a row is, as the file or Canvas spells them
     * @param fromCanvas whether the header is that of a Canvas gradebook
     * @param hasSemicolons whether they part the cells, which means that the user's Excel expects them and decimal commas
     */
    public record Columns(String description, List<String> identifying, boolean fromCanvas, boolean hasSemicolons) {}

    /**
     * One person or team.
     *
     * @param name on one line, with its control characters escaped
     * @param identity the cells of the identifying columns, unchanged. They must not be shown in public.
     * @param problem why there is no server, in words that are safe to show; empty if there is one
     */
    public record Row(long line, String name, List<String> identity, Optional<ServerUrl> server, String problem) {
        /** Such as {@code line 3: "Cedar" has no server: no address is given}. */
        public String whyNoServer() {
            return "line " + line + ": \"" + name + "\" has no server: " + problem;
        }
    }

    /** A row that has a server. */
    public record Entry(String name, ServerUrl server) {}

    public Roster {
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    public static Roster read(Path file, ColumnChoice choice) throws RosterException {
        return parse(readBytes(file), choice);
    }

    public static byte[] readBytes(Path file) throws RosterException {
        int maxBytes = MAX_MEBIBYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new RosterException("the file is over " + MAX_MEBIBYTES + " MiB, too large for a roster");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new RosterException("no such file");
        } catch (AccessDeniedException denied) {
            throw new RosterException("permission denied");
        } catch (IOException unreadable) {
            throw new RosterException("cannot read it: " + unreadable.getMessage());
        }
    }

    public static Roster parse(byte[] bytes) throws RosterException {
        return parse(bytes, ColumnChoice.AUTOMATIC);
    }

    /** A bad row is kept, with no server. The whole is refused only if no row has one, or the columns are unclear. */
    public static Roster parse(byte[] bytes, ColumnChoice choice) throws RosterException {
        return RosterReader.read(bytes, choice);
    }

    public List<Entry> entries() {
        return rows.stream()
                .flatMap(row -> row.server().map(server -> new Entry(row.name(), server)).stream())
                .toList();
    }

    public List<Row> rowsWithoutServer() {
        return rows.stream().filter(row -> row.server().isEmpty()).toList();
    }

    /** Each server once, in the file's order. */
    public List<ServerUrl> servers() {
        return rows.stream().flatMap(row -> row.server().stream()).distinct().toList();
    }

    /** The partners who share this server, each once. */
    public List<String> namesOf(ServerUrl server) {
        return rows.stream()
                .filter(row -> row.server().equals(Optional.of(server)))
                .map(Row::name)
                .distinct()
                .toList();
    }
}
