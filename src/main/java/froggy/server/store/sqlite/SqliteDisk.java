package froggy.server.store.sqlite;

import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One SQLite file, through one connection. Any thread may call it. */
final class SqliteDisk implements Disk {
    static final String FILE = "froggy.db";

    private static final Logger LOG = Logger.getLogger(SqliteDisk.class.getName());

    private final DataFolder folder;
    private final StoreFile file;
    private final ReserveFile reserve;
    private @Nullable SqliteSession session;

    SqliteDisk(Path dataDir, SqliteSchema schema) {
        SqliteLibrary.load();
        this.folder = new DataFolder(dataDir);
        this.file = new StoreFile(folder.file(FILE), schema);
        this.reserve = new ReserveFile(dataDir);
    }

    @Override
    public synchronized Optional<Clock.Checkpoint> load(Consumer<Stay> stays, Consumer<StandingOrder> orders) {
        if (Files.exists(folder.file(StoppedStore.MOVING_FILE))) {
            throw new StoreException("A move of " + folder.file(StoppedStore.MOVING_FILE)
                    + " into a database was cut short; run move again");
        }
        Optional<Clock.Checkpoint> checkpoint = file.load(db -> {
            SqliteRows.readOrders(db).forEach(orders);
            return SqliteRows.readAll(db, stays);
        });
        try {
            session = new SqliteSession(file.openForWriting());
        } catch (SQLException failure) {
            throw file.explain("open", failure);
        }
        return checkpoint;
    }

    @Override
    public synchronized void commit(Consumer<SqliteSession> work) {
        SqliteSession open = session();
        try {
            open.commit(work);
        } catch (StoreException failure) {
            Optional<String> shortage = reserve.shortage();
            reserve.release();
            // Whatever filled the disk may take the freed space too, so reuse the space that the log has already.
            open.checkpointLog();
            throw shortage.map(cause -> new StoreException(cause, failure)).orElse(failure);
        }
    }

    @Override
    public void restoreReserve() {
        reserve.restore();
    }

    @Override
    public synchronized Optional<Stay> read(long id) {
        try {
            return session().read(id);
        } catch (StoreException failure) {
            LOG.warning("The history cannot be read from " + file.path() + ": " + failure.getMessage());
            throw failure;
        }
    }

    private SqliteSession session() {
        if (session == null) {
            throw new StoreException("the store is closed");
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
