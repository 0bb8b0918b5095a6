package froggy.server.store.sqlite;

import froggy.server.store.StoreException;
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

    /** Does not change the store. */
    public static FolderContents of(Path dataDir) {
        List<String> stores = Stream.of(SqliteDisk.FILE, StoppedStore.MOVING_FILE)
                .filter(name -> !Files.notExists(dataDir.resolve(name)))
                .toList();
        if (!Files.isDirectory(dataDir) || stores.isEmpty()) {
            return NO_PROGRAMS;
        }
        try (DataFolder folder = new DataFolder(dataDir)) {
            SqliteLibrary.load();
            boolean anyLive = stores.stream()
                    .map(name -> new StoreFile(folder.file(name), SqliteSchema.CURRENT))
                    .anyMatch(file -> file.readOnly(SqliteRows::anyLive));
            return anyLive ? PROGRAMS : NO_PROGRAMS;
        } catch (StoreException unreadable) {
            return unreadable.getCause() instanceof OverlappingFileLockException ? IN_USE : UNKNOWN;
        }
    }
}
