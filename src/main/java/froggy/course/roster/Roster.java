package froggy.course.roster;

import froggy.client.ServerUrl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * The servers of a class, from a CSV file as a spreadsheet saves it.
 *
 * <pre>
 * name,server
 * Ada,lab7.example.edu:8054
 * </pre>
 *
 * @param entries from 1 to 500, in the file's order. Two may share a name, or a server, as partners do.
 * @param warnings what was accepted but may be a mistake. Like errors, they name the line but not the file.
 */
public record Roster(List<Entry> entries, List<String> warnings) {
    static final int MAX_ENTRIES = 500;
    private static final int MAX_MEBIBYTES = 4;

    /** The name is on one line, and its control characters are escaped. */
    public record Entry(String name, ServerUrl server) {}

    public Roster {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    public static Roster read(Path file) throws RosterException {
        int maxBytes = MAX_MEBIBYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new RosterException("the file is over " + MAX_MEBIBYTES + " MiB, too large for a roster");
            }
            return parse(bytes);
        } catch (NoSuchFileException missing) {
            throw new RosterException("no such file");
        } catch (AccessDeniedException denied) {
            throw new RosterException("permission denied");
        } catch (IOException unreadable) {
            throw new RosterException("cannot read it: " + unreadable.getMessage());
        }
    }

    public static Roster parse(byte[] bytes) throws RosterException {
        return RosterReader.read(bytes);
    }

    /** Each server once, in the file's order. */
    public List<ServerUrl> servers() {
        return entries.stream().map(Entry::server).distinct().toList();
    }
}
