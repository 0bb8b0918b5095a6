package froggy.store;

import froggy.host.Clock;
import froggy.host.Stay;
import froggy.host.StoreException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One SQLite file, through one connection. */
final class SqliteDisk implements Disk {
    private final DataFolder folder;
    private final StoreFile file;
    private final Rows rows = new Rows();
    private @Nullable SqliteSession session;

    SqliteDisk(Path dataDir, Schema schema) {
        SqliteLibrary.load();
        this.folder = DataFolder.hold(dataDir);
        this.file = new StoreFile(folder.file("froggy.db"), schema);
    }

    @Override
    public synchronized Optional<Clock.Bookmark> load(Consumer<Stay> each) {
        Optional<Clock.Bookmark> bookmark = file.load(db -> readAll(db, each));
        try {
            session = new SqliteSession(file.openForWriting(), rows);
        } catch (SQLException failure) {
            throw new StoreException("Cannot open " + file.path() + ": " + failure.getMessage(), failure);
        }
        return bookmark;
    }

    private Optional<Clock.Bookmark> readAll(Connection db, Consumer<Stay> each) throws SQLException {
        try (Statement statement = db.createStatement()) {
            try (ResultSet row = statement.executeQuery(Rows.SELECT)) {
                while (row.next()) {
                    each.accept(rows.read(row));
                }
            }
            try (ResultSet row = statement.executeQuery("SELECT time, skew FROM clock")) {
                return row.next() ? Optional.of(new Clock.Bookmark(row.getLong(1), row.getLong(2))) : Optional.empty();
            }
        }
    }

    @Override
    public synchronized void commit(Consumer<Transaction> work) {
        session().commit(work);
    }

    @Override
    public synchronized Optional<Stay> read(long id) {
        return session().read(id);
    }

    private SqliteSession session() {
        if (session == null) {
            throw new StoreException("the store is closed", null);
        }
        return session;
    }

    @Override
    public synchronized void close() {
        try (folder) {
            if (session != null) {
                session.close();
            }
        } finally {
            session = null;
        }
    }
}
