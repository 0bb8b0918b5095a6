package froggy.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import froggy.host.StoreException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder of a store, which one server at a time may hold. */
final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder hold(Path wanted) {
        try {
            Path path = create(wanted).toRealPath();
            // Closing a second channel to the lock file would drop this process's lock. So applications in one
            // Tomcat, which share no class of ours, first ask each other through a system property.
            if (System.getProperties().putIfAbsent(claim(path), "true") != null) {
                throw inUse(path);
            }
            try {
                return new DataFolder(path, lock(path));
            } catch (IOException | StoreException failure) {
                System.clearProperty(claim(path));
                throw failure;
            }
        } catch (IOException failure) {
            String why = failure instanceof FileSystemException e && e.getReason() != null
                    ? e.getReason()
                    : failure.getClass().getSimpleName().replace("Exception", "");
            throw new StoreException(
                    "Cannot use " + wanted + " for data (" + why + "); set data-dir to a folder that can be written",
                    failure);
        }
    }

    /** The store holds the secrets of journeys, so a new folder is its owner's alone. */
    private static Path create(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return path;
        }
        Files.createDirectories(path);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
        return path;
    }

    private static FileChannel lock(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw inUse(path);
        }
        return channel;
    }

    private static String claim(Path path) {
        return "froggy-holds:" + path;
    }

    private static StoreException inUse(Path path) {
        return new StoreException(
                "Another Froggy server is using " + path + "; stop it, or give this one its own data-dir", null);
    }

    Path file(String name) {
        return path.resolve(name);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw new StoreException("Cannot release " + path, failure);
        } finally {
            System.clearProperty(claim(path));
        }
    }
}
