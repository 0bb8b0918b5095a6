package froggy.server;

import froggy.server.store.sqlite.FolderContents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Notices programs that a change of {@code data-dir} or {@code database-url} has left behind, as when Tomcat's
 * manager deletes ROOT.xml.
 *
 * <p>A text file beside the default data folder lists the stores that this application has used, one on each line.
 * A folder is dropped from the list once it has no live programs. A database cannot be inspected without its
 * password, so it is dropped only if it is empty when the application stops. Thread-safe.
 */
public final class EarlierStores {
    private static final Logger LOG = Logger.getLogger(EarlierStores.class.getName());
    private static final String DATABASE = "database ";

    /** Where the list may be kept, in order of preference. */
    private final List<Path> listFiles;

    private final String current;
    private final Set<String> earlier = new LinkedHashSet<>();
    private final Set<String> reported = new HashSet<>();

    /** Call it once {@code storage} is open. The default folders are inspected even if no list names them. */
    public EarlierStores(List<Path> defaultFolders, Storage storage) {
        listFiles = defaultFolders.stream()
                .map(folder -> Path.of(folder + ".stores"))
                .toList();
        current = storage instanceof Storage.Folder folder ? name(folder.path()) : DATABASE + storage;
        listed().forEach(this::addEarlier);
        defaultFolders.forEach(folder -> addEarlier(folder.toAbsolutePath().toString()));
        inspectAndWarn();
        earlier.stream().filter(store -> !reported.contains(store)).forEach(this::reportInUse);
        save(Stream.concat(earlier.stream(), Stream.of(current)).toList());
    }

    private void addEarlier(String line) {
        try {
            String store = line.startsWith(DATABASE) ? line : name(Path.of(line));
            if (!line.isBlank() && !store.equals(current)) {
                earlier.add(store);
            }
        } catch (InvalidPathException garbled) {
            LOG.log(Level.FINE, "A line in the list of earlier stores is no path", garbled);
        }
    }

    /** The real path, so that two paths to one folder compare equal. */
    private static String name(Path folder) {
        try {
            return folder.toRealPath().toString();
        } catch (IOException missing) {
            return folder.toAbsolutePath().toString();
        }
    }

    /** Inspects the earlier stores again, and logs each one that holds programs once. */
    public synchronized boolean inspectAndWarn() {
        boolean leftBehind = false;
        for (String store : List.copyOf(earlier)) {
            FolderContents contents =
                    store.startsWith(DATABASE) ? FolderContents.UNKNOWN : FolderContents.of(Path.of(store));
            if (contents == FolderContents.NO_PROGRAMS) {
                earlier.remove(store);
            } else if (contents != FolderContents.IN_USE) {
                leftBehind = true;
                if (reported.add(store)) {
                    report(store, contents);
                }
            }
        }
        return leftBehind;
    }

    private void report(String store, FolderContents contents) {
        String remedy = store.startsWith(DATABASE)
                ? "set database-url to it again. If other nodes run them, or they are not wanted, delete its line"
                        + " from "
                        + listFiles.stream().filter(Files::exists).findFirst().orElseThrow() + " and reload"
                : "set data-dir to that folder again, with no database-url. If they are not wanted, delete the folder";
        LOG.warning("Programs " + (contents == FolderContents.PROGRAMS ? "were" : "may have been")
                + " left behind in " + store + ", since this server now uses " + current
                + ". Tomcat's manager deletes the settings in ROOT.xml when it undeploys an application."
                + " To run the programs, " + remedy);
    }

    private void reportInUse(String folder) {
        LOG.warning("This server now uses " + current + ", and another is using its earlier folder " + folder
                + ". If that is its old version, the programs stay there: set data-dir to that folder, undeploy the"
                + " old version, and then start this one");
    }

    /** Drops the current store from the list. Call it when the server stops with no live programs. */
    public synchronized void forgetCurrent() {
        save(listed().filter(line -> !line.equals(current)).toList());
    }

    private Stream<String> listed() {
        return listFiles.stream().flatMap(file -> read(file).stream());
    }

    private static List<String> read(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException missing) {
            return List.of();
        }
    }

    private void save(List<String> lines) {
        for (Path file : listFiles) {
            if (write(file, lines)) {
                listFiles.stream()
                        .filter(other -> !other.equals(file))
                        .forEach(other -> other.toFile().delete());
                return;
            }
        }
        LOG.warning("Cannot write any of " + listFiles + ", so a change of data-dir or database-url may go unnoticed");
    }

    /** Replaces the file in one step, so that a full disk leaves the old list whole. */
    private static boolean write(Path file, List<String> lines) {
        Path temporary = Path.of(file + ".new");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.move(Files.write(temporary, lines), file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException failure) {
            temporary.toFile().delete();
            return false;
        }
    }
}
