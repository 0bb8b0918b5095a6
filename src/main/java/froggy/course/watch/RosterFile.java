package froggy.course.watch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import froggy.course.roster.ColumnChoice;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import froggy.server.config.FileErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A roster that may be edited while it is in use. The last good one is copied into the data folder, so that it
 * outlives a restart. One thread at a time may call it.
 */
final class RosterFile {
    private static final Logger LOG = Logger.getLogger(RosterFile.class.getName());

    /** The last good roster, and what is wrong with the file as it is now. */
    record Version(Roster roster, List<String> notices) {}

    /** The file's bytes, or why they could not be read. */
    private record Contents(ByteBuffer bytes, String problem) {}

    private final Path path;
    private final ColumnChoice choice;
    private final Path copy;
    private Version current = new Version(Roster.EMPTY, List.of());
    private Contents accepted;
    private Contents lastRead;

    /** A good roster that has yet to be copied. */
    private @Nullable Contents unsaved;

    private boolean saveFailed;

    /** @throws IllegalArgumentException if there is no such file, and never was */
    RosterFile(Path path, ColumnChoice choice, Path dataFolder) {
        this.path = path;
        this.choice = choice;
        // Under the file's own name, so that a mistyped setting does not bring back some other roster.
        this.copy = dataFolder.resolve("last-good-" + path.getFileName());
        if (!Files.isRegularFile(path) && !Files.isRegularFile(copy)) {
            throw new IllegalArgumentException("The setting roster is wrong: there is no file " + path);
        }
        lastRead = read();
        accepted = lastRead;
        current = load(accepted);
    }

    /** An edit counts once two reads agree, since the first may have caught the file half written. */
    Version reread() {
        Contents contents = read();
        if (contents.equals(lastRead) && !contents.equals(accepted)) {
            accepted = contents;
            current = load(contents);
        }
        lastRead = contents;
        if (unsaved != null && save(unsaved)) {
            unsaved = null;
        }
        return current;
    }

    private Contents read() {
        try {
            return new Contents(ByteBuffer.wrap(Roster.readBytes(path)), "");
        } catch (RosterException unreadable) {
            return new Contents(ByteBuffer.allocate(0), String.valueOf(unreadable.getMessage()));
        }
    }

    private Version load(Contents contents) {
        Version version = contents.problem().isEmpty() ? parse(contents) : lastGood(contents.problem());
        Roster roster = version.roster();
        if (!roster.equals(current.roster())) {
            LOG.info("class.html shows the roster " + path + " (servers: "
                    + roster.servers().size() + "). " + roster.columns().description());
            roster.rowsWithoutServer().forEach(row -> LOG.info("In the roster, " + row.whyNoServer()));
        }
        version.notices().forEach(LOG::warning);
        return version;
    }

    private Version parse(Contents contents) {
        try {
            Roster roster = Roster.parse(contents.bytes().array(), choice);
            unsaved = contents;
            return new Version(
                    roster,
                    roster.warnings().stream()
                            .map(warning -> "In the roster, " + warning)
                            .toList());
        } catch (RosterException broken) {
            return lastGood(String.valueOf(broken.getMessage()));
        }
    }

    private Version lastGood(String problem) {
        Roster roster = current.roster().rows().isEmpty() ? readCopy() : current.roster();
        String outcome = roster.rows().isEmpty() ? "nobody is watched" : "the last good one is kept";
        return new Version(
                roster, List.of("The roster cannot be used, so " + outcome + ": " + problem.replace("\n", "; ")));
    }

    private Roster readCopy() {
        try {
            return Roster.read(copy, choice);
        } catch (RosterException none) {
            return Roster.EMPTY;
        }
    }

    private boolean save(Contents contents) {
        try {
            Path folder = Files.createDirectories(copy.resolveSibling(""));
            // Only its owner can read a temporary file, and the roster's other columns are private.
            Path temporary = Files.createTempFile(folder, "roster", ".tmp");
            try {
                Files.write(temporary, contents.bytes().array(), WRITE, SYNC);
                Files.move(temporary, copy, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
            saveFailed = false;
        } catch (IOException failure) {
            LOG.log(
                    saveFailed ? Level.FINE : Level.WARNING,
                    "Cannot keep a copy of the roster for the next start, and will try again: "
                            + FileErrors.describe(failure));
            saveFailed = true;
        }
        return !saveFailed;
    }
}
