package froggy.store;

import froggy.host.Clock;
import froggy.host.Receipt;
import froggy.host.Stay;
import froggy.host.StoreException;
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
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An embedded store on its way into another. Its file is renamed before anything is copied and again
 * afterwards, so whenever the move is cut short, no program can run in both places.
 */
public final class StoppedStore implements AutoCloseable {
    static final String MOVING = "moving.db";

    private final DataFolder folder;
    private final StoreFile file;

    public StoppedStore(Path dataDir) {
        if (!Files.isDirectory(dataDir)) {
            throw new StoreException("There is no folder " + dataDir, null);
        }
        SqliteLibrary.load();
        this.folder = DataFolder.hold(dataDir);
        this.file = new StoreFile(folder.file(MOVING), Schema.CURRENT);
    }

    /** Takes the store out of service. False if there is none, because it has been moved or never was. */
    public boolean begin() {
        StoreFile live = new StoreFile(folder.file(SqliteDisk.FILE), Schema.CURRENT);
        if (Files.exists(live.path())) {
            live.load(db -> Rows.readAll(db, stay -> {}));
            try {
                // Closing folds the log into the file.
                live.openForWriting().close();
                Files.move(live.path(), file.path());
            } catch (SQLException | IOException failure) {
                throw live.cannot("move", failure);
            }
        }
        return Files.exists(file.path());
    }

    /** The same for every try at this move, and for any copy of this store. */
    public String fingerprint() {
        try (InputStream in = Files.newInputStream(file.path())) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException failure) {
            throw new StoreException("Cannot read " + file.path() + ": " + failure.getMessage(), failure);
        }
    }

    public Optional<Clock.Bookmark> bookmark() {
        return file.load(Rows::bookmark);
    }

    public void read(Consumer<Stay> stays, Consumer<Receipt> receipts) {
        file.load(db -> {
            Rows.readReceipts(db, receipts);
            return Rows.readAll(db, stays);
        });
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
