package froggy.course.watch;

import froggy.course.roster.ColumnChoice;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;

/** A roster that may be edited while it is in use. One thread at a time may call it. */
final class RosterFile {
    private static final Logger LOG = Logger.getLogger(RosterFile.class.getName());

    /** The last good roster, and what is wrong with the file as it is now. */
    record Version(Roster roster, List<String> notices) {}

    private final Path path;
    private final ColumnChoice choice;
    private Version current = new Version(Roster.EMPTY, List.of());
    private Version lastRead;

    RosterFile(Path path) {
        this(path, ColumnChoice.AUTOMATIC);
    }

    RosterFile(Path path, ColumnChoice choice) {
        this.path = path;
        this.choice = choice;
        lastRead = read();
        accept(lastRead);
    }

    /** An edit counts once two reads agree, since the first may have caught the file half written. */
    Version reread() {
        Version version = read();
        if (version.equals(lastRead) && !version.equals(current)) {
            accept(version);
        }
        lastRead = version;
        return current;
    }

    private Version read() {
        try {
            Roster roster = Roster.read(path, choice);
            return new Version(
                    roster,
                    roster.warnings().stream()
                            .map(warning -> "In the roster, " + warning)
                            .toList());
        } catch (RosterException broken) {
            String outcome = current.roster().entries().isEmpty() ? "nobody is watched" : "the last good one is kept";
            String problem = String.valueOf(broken.getMessage()).replace("\n", "; ");
            return new Version(current.roster(), List.of("The roster cannot be used, so " + outcome + ": " + problem));
        }
    }

    private void accept(Version version) {
        if (!version.roster().equals(current.roster())) {
            LOG.info("class.html shows the roster " + path + " (servers: "
                    + version.roster().servers().size() + "). "
                    + version.roster().columns().description());
            version.roster().rowsWithoutServer().forEach(row -> LOG.info("In the roster, " + row.whyNoServer()));
        }
        version.notices().forEach(LOG::warning);
        current = version;
    }
}
