package froggy.server.store.sqlite;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import froggy.server.config.FileErrors;
import froggy.server.store.StoreException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder of a store, which one server at a time may use. */
public final class DataFolder implements AutoCloseable {
    private static final String LOCK_FILE = "lock";

    private final Path path;
    private final FileChannel lock;

    /** Locks the folder. If another server has it, the exception's cause is an {@link OverlappingFileLockException}. */
    public DataFolder(Path dataDir) {
        try {
            path = create(dataDir).toRealPath();
            // Closing a second channel to the lock file would drop this process's lock. So applications in one
            // Tomcat, which share no Froggy class, first check a system property.
            if (System.getProperties().putIfAbsent(lockProperty(path), "true") != null) {
                throw inUse(
                        path,
                        ", in this same Tomcat. If this is a new version of it, such as ROOT##2.war, keep the data-dir:"
                                + " stop and undeploy the old version, then start this one, and it takes over the"
                                + " programs. Only a separate server needs its own data-dir");
            }
            try {
                lock = lock(path);
            } catch (IOException | StoreException failure) {
                System.clearProperty(lockProperty(path));
                throw failure;
            }
        } catch (IOException failure) {
            String problem = FileProblems.accessProblem(dataDir)
                    .or(() -> FileProblems.accessProblem(dataDir.resolve(LOCK_FILE)))
                    .orElse("Cannot use " + dataDir + " for data (" + FileErrors.reason(failure)
                            + "); if it has no programs yet, set data-dir to a folder that can be written");
            throw new StoreException(problem, failure);
        }
    }

    /** Journey ids are secret, so only its owner may read a new folder. */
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
        FileChannel channel = FileChannel.open(path.resolve(LOCK_FILE), CREATE, WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw inUse(path, "; stop it, or give this one its own data-dir");
        }
        return channel;
    }

    private static String lockProperty(Path path) {
        return "froggy-holds:" + path;
    }

    private static StoreException inUse(Path path, String advice) {
        return new StoreException(
                "Another Froggy server is using " + path + advice, new OverlappingFileLockException());
    }

    public Path file(String name) {
        return path.resolve(name);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw new StoreException("Cannot release " + path, failure);
        } finally {
            System.clearProperty(lockProperty(path));
        }
    }
}
