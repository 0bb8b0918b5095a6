package froggy.server.store.sqlite;

import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.OrderRows;
import froggy.server.store.StoreException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The statements that a running store executes. One thread at a time may use it. */
final class SqliteSession {

    interface SqlFunction<A, T> {
        T apply(A argument) throws SQLException;
    }

    private static final Logger LOG = Logger.getLogger(SqliteSession.class.getName());

    private final Connection db;
    private final SqliteRows rows = new SqliteRows();
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    SqliteSession(Connection db) throws SQLException {
        this.db = db;
        // Transactions use explicit SQL, because the driver loses track when SQLite rolls one back by itself.
        db.setAutoCommit(false);
        execute("ROLLBACK");
    }

    void commit(Consumer<SqliteSession> work) {
        boolean committed = false;
        try {
            execute("BEGIN");
            work.accept(this);
            execute("COMMIT");
            committed = true;
        } finally {
            if (!committed) {
                // This fails if SQLite has rolled back by itself.
                tryExecute("ROLLBACK");
            }
        }
    }

    /** Copies the log into the database if there is room, so that the next commit reuses the log from its start. */
    void checkpointLog() {
        tryExecute("PRAGMA wal_checkpoint(RESTART)");
    }

    private void tryExecute(String sql) {
        try (Statement statement = db.createStatement()) {
            statement.execute(sql);
        } catch (SQLException harmless) {
            LOG.log(Level.FINE, sql + " failed", harmless);
        }
    }

    Optional<Stay> read(long id) {
        return queryOne(SqliteRows.SELECT + " WHERE id = ?", id, rows::read);
    }

    void insert(Stay stay) {
        withStatement(SqliteRows.INSERT, insert -> {
            SqliteRows.bindAll(insert, stay);
            return insert.executeUpdate();
        });
    }

    void update(Stay stay) {
        withStatement(SqliteRows.UPDATE, update -> {
            SqliteRows.bindState(update, stay);
            return update.executeUpdate();
        });
    }

    void delete(long id) {
        execute("DELETE FROM stays WHERE id = ?", id);
    }

    Optional<Receipt> findReceipt(UUID key) {
        return queryOne(
                "SELECT number, stay, fingerprint FROM receipts WHERE key = ?",
                SqliteRows.bytes(key),
                row -> new Receipt(key, row.getLong(1), row.getLong(2), row.getLong(3)));
    }

    /** Returns false, and changes nothing, if a stored receipt {@linkplain Receipt#covers covers} this one. */
    boolean putReceiptUnlessCovered(Receipt receipt, long now) {
        int changed = execute(
                "INSERT INTO receipts (key, number, stay, fingerprint, time) VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT"
                        + " DO UPDATE SET number = ?2, stay = ?3, fingerprint = ?4, time = ?5 WHERE number < ?2",
                SqliteRows.bytes(receipt.key()),
                receipt.number(),
                receipt.stay(),
                receipt.fingerprint(),
                now);
        return changed > 0;
    }

    /** Undoes {@link #putReceiptUnlessCovered}, if it was committed. The journey's earlier hops stay covered. */
    void revokeReceipt(Receipt receipt) {
        execute(
                "UPDATE receipts SET number = ? WHERE key = ? AND stay = ?",
                receipt.number() - 1,
                SqliteRows.bytes(receipt.key()),
                receipt.stay());
    }

    void deleteOldReceipts(long before, long maxCount) {
        execute("DELETE FROM receipts WHERE time < ?", before);
        execute(
                "DELETE FROM receipts WHERE time < (SELECT time FROM receipts ORDER BY time DESC LIMIT 1 OFFSET ?)",
                maxCount - 1);
    }

    void putOrder(StandingOrder order) {
        execute(
                "INSERT OR REPLACE INTO orders (" + OrderRows.COLUMNS + ") VALUES (?, ?, ?, ?, ?)",
                OrderRows.values(order));
    }

    void deleteOrder(long id) {
        execute("DELETE FROM orders WHERE id = ?", id);
    }

    void saveCheckpoint(Clock.Checkpoint checkpoint) {
        execute("INSERT OR REPLACE INTO clock (id, time, skew) VALUES (1, ?, ?)", checkpoint.time(), checkpoint.skew());
    }

    private <T> Optional<T> queryOne(String sql, Object key, SqlFunction<ResultSet, T> mapper) {
        return withStatement(sql, select -> {
            select.setObject(1, key);
            try (ResultSet row = select.executeQuery()) {
                return row.next() ? Optional.of(mapper.apply(row)) : Optional.empty();
            }
        });
    }

    private int execute(String sql, @Nullable Object... values) {
        return withStatement(sql, statement -> {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement.executeUpdate();
        });
    }

    private <T> T withStatement(String sql, SqlFunction<PreparedStatement, T> action) {
        try {
            PreparedStatement statement = statements.get(sql);
            if (statement == null) {
                statement = db.prepareStatement(sql);
                statements.put(sql, statement);
            }
            return action.apply(statement);
        } catch (SQLException failure) {
            discard(sql, failure);
            throw new StoreException(String.valueOf(failure.getMessage()), failure);
        }
    }

    /** The driver leaves a statement unusable after most errors. */
    private void discard(String sql, SQLException failure) {
        PreparedStatement statement = statements.remove(sql);
        try {
            if (statement != null) {
                statement.close();
            }
        } catch (SQLException again) {
            failure.addSuppressed(again);
        }
    }

    /** Leaves WAL mode if there is room, which marks the file as having no log: see {@link StoreFile}. */
    void close() {
        tryExecute("PRAGMA journal_mode = MEMORY");
        try {
            db.close();
        } catch (SQLException failure) {
            throw new StoreException("Cannot close the store: " + failure.getMessage(), failure);
        }
    }
}
