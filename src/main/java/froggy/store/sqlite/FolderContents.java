package froggy.store.sqlite;

import froggy.host.StoreException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is in a data folder that this server does not use. */
public enum FolderContents {
    /** No store, or only ended programs. */
    NO_PROGRAMS,
    /** Running or stranded programs. */
    PROGRAMS,
    /** A store that cannot be read. */
    UNKNOWN,
    /** Another server has it open. */
    IN_USE;

    /** Looks without changing the store. */
    public static FolderContents of(Path dataDir) {
        List<Path> stores = Stream.of(SqliteDisk.FILE, StoppedStore.MOVING_FILE)
                .map(dataDir::resolve)
                .filter(file -> !Files.notExists(file))
                .toList();
        if (!Files.isDirectory(dataDir) || stores.isEmpty()) {
            return NO_PROGRAMS;
        }
        try (DataFolder folder = DataFolder.acquire(dataDir)) {
            SqliteLibrary.load();
            boolean anyLive = stores.stream()
                    .map(store -> new StoreFile(folder.file(store.getFileName().toString()), SqliteSchema.CURRENT))
                    .anyMatch(file -> file.readOnly(SqliteRows::anyLive));
            return anyLive ? PROGRAMS : NO_PROGRAMS;
        } catch (StoreException unreadable) {
            return unreadable.getCause() instanceof OverlappingFileLockException ? IN_USE : UNKNOWN;
        }
    }
}
