package froggy.server.store.sqlite;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import froggy.server.config.FileErrors;
import froggy.server.store.StoreException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** A file that only takes up space. When the disk fills, deleting it makes room to record the hops under way. */
final class ReserveFile {
    private static final int MEBIBYTE = 1 << 20;

    /** Twice what SQLite's log holds before it is copied into the database, which may grow by as much. */
    private static final int USUAL_BYTES = 8 * MEBIBYTE;

    private final File file;
    private final File folder;
    private final int size;

    ReserveFile(Path folder) {
        this.folder = folder.toFile();
        this.file = folder.resolve("reserve").toFile();
        this.size = (int) Math.min(USUAL_BYTES, this.folder.getTotalSpace() / 8);
    }

    /** Creates the file if it is missing, but only where that leaves as much again for the store. */
    void restore() {
        if (file.length() >= size) {
            return;
        }
        release();
        shortage().ifPresent(shortage -> {
            throw new StoreException(shortage);
        });
        try {
            fill(file.toPath(), size);
        } catch (IOException failure) {
            release();
            throw new StoreException("cannot write " + file + " (" + FileErrors.reason(failure) + ")", failure);
        }
    }

    void release() {
        file.delete();
    }

    /** An error message, if the disk is too full for {@link #restore}. */
    Optional<String> shortage() {
        long needed = 2L * size;
        return folder.getUsableSpace() >= needed
                ? Optional.empty()
                : Optional.of("the disk of " + folder + " is full, and needs " + (needed + MEBIBYTE - 1) / MEBIBYTE
                        + " MiB free");
    }

    /** The bytes are random, because some file systems store zeros in no space. */
    static void fill(Path file, int size) throws IOException {
        byte[] block = new byte[64 * 1024];
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
            while (channel.position() < size) {
                ThreadLocalRandom.current().nextBytes(block);
                channel.write(ByteBuffer.wrap(block));
            }
            channel.force(true);
        }
    }
}
