package froggy.server.store.sqlite;

import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A SQLite store that is being moved to PostgreSQL. Its file is renamed before anything is copied and again
 * afterwards, so whenever the move is cut short, no program can run in both places. It is not upgraded, since that
 * would change its {@link #fingerprint}, and a move that an earlier release began would be made twice.
 */
public final class StoppedStore implements AutoCloseable {
    static final String MOVING_FILE = "moving.db";

    private final DataFolder folder;
    private final StoreFile file;

    public StoppedStore(Path dataDir) {
        if (!Files.isDirectory(dataDir)) {
            throw new StoreException("There is no folder " + dataDir);
        }
        SqliteLibrary.load();
        this.folder = new DataFolder(dataDir);
        this.file = new StoreFile(folder.file(MOVING_FILE), SqliteSchema.CURRENT);
    }

    /** Takes the store out of service. False if there is none, because it has been moved or never was. */
    public boolean begin() {
        StoreFile live = new StoreFile(folder.file(SqliteDisk.FILE), SqliteSchema.CURRENT);
        if (Files.exists(live.path())) {
            live.loadWithoutUpgrade(db -> SqliteRows.readAll(db, stay -> {}));
            try {
                // Closing copies the log into the file.
                live.openForWriting().close();
                Files.move(live.path(), file.path());
            } catch (SQLException | IOException failure) {
                throw live.explain("move", failure);
            }
        }
        return Files.exists(file.path());
    }

    /** A hash of the file, by which a repeated move is recognised. */
    public String fingerprint() {
        try (InputStream in = Files.newInputStream(file.path())) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException failure) {
            throw new StoreException("Cannot read " + file.path() + ": " + failure.getMessage(), failure);
        }
    }

    public Optional<Clock.Checkpoint> readCheckpoint() {
        return file.loadWithoutUpgrade(SqliteRows::readCheckpoint);
    }

    public void read(Consumer<Stay> stays, Consumer<Receipt> receipts) {
        file.loadWithoutUpgrade(db -> {
            SqliteRows.readReceipts(db, receipts);
            return SqliteRows.readAll(db, stays);
        });
    }

    public List<StandingOrder> readOrders() {
        return file.loadWithoutUpgrade(SqliteRows::readOrders);
    }

    /** Returns where the old file is kept. */
    public Path finish(String fingerprint) {
        Path kept = folder.file("moved-" + fingerprint.substring(0, 8) + ".db");
        try {
            return Files.move(file.path(), kept, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw new StoreException("Cannot rename " + file.path() + ": " + failure.getMessage(), failure);
        }
    }

    @Override
    public void close() {
        folder.close();
    }
}
