package froggy.server.store.sqlite;

import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.OriginInterner;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.OrderRows;
import froggy.server.store.StateColumns;
import froggy.syntax.packed.PackedProgram;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Maps a stay to and from its row, and reads whole tables. The column {@code doubt} is {@code mayHaveArrived}. */
final class SqliteRows {
    private static final String COLUMNS = "id, state, due, since, failures, note, doubt,"
            + " arrival, reach, sender, home, journey, hop, previous, checksum, program";

    static final String SELECT = "SELECT " + COLUMNS + " FROM stays";
    static final String INSERT = "INSERT INTO stays (" + COLUMNS + ") VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)";
    static final String UPDATE =
            "UPDATE stays SET state = ?2, due = ?3, since = ?4, failures = ?5, note = ?6, doubt = ?7 WHERE id = ?1";

    private final OriginInterner origins = new OriginInterner();

    static void bindAll(PreparedStatement row, Stay stay) throws SQLException {
        bindState(row, stay);
        byte[] program = stay.program().bytes();
        row.setLong(8, stay.arrival());
        row.setString(9, stay.origin().reach().name());
        row.setString(10, stay.origin().sender());
        row.setString(11, stay.origin().home());
        row.setBytes(12, bytes(stay.hop().journey()));
        row.setLong(13, stay.hop().number());
        row.setString(14, stay.hop().from());
        row.setInt(15, checksum(program));
        row.setBytes(16, program);
    }

    static void bindState(PreparedStatement row, Stay stay) throws SQLException {
        StateColumns state = StateColumns.of(stay.state());
        row.setLong(1, stay.id());
        row.setString(2, state.name());
        row.setLong(3, stay.due());
        row.setLong(4, state.since());
        row.setInt(5, state.failures());
        row.setString(6, state.note());
        row.setBoolean(7, state.mayHaveArrived());
    }

    /** Reads every stay, and returns the saved clock. */
    static Optional<Clock.Checkpoint> readAll(Statement db, Consumer<Stay> action) throws SQLException {
        SqliteRows rows = new SqliteRows();
        try (ResultSet row = db.executeQuery(SELECT)) {
            while (row.next()) {
                action.accept(rows.read(row));
            }
        }
        return readCheckpoint(db);
    }

    static Optional<Clock.Checkpoint> readCheckpoint(Statement db) throws SQLException {
        try (ResultSet row = db.executeQuery("SELECT time, skew FROM clock")) {
            return row.next() ? Optional.of(new Clock.Checkpoint(row.getLong(1), row.getLong(2))) : Optional.empty();
        }
    }

    /** Whether any program is running or stranded. */
    static boolean anyLive(Statement db) throws SQLException {
        try (ResultSet row = db.executeQuery("SELECT 1 FROM stays"
                + " WHERE state IN ('RUNNING', 'WAITING', 'SENDING', 'SENT', 'STRANDED') LIMIT 1")) {
            return row.next();
        }
    }

    static void readReceipts(Statement db, Consumer<Receipt> action) throws SQLException {
        try (ResultSet row = db.executeQuery("SELECT key, number, stay, fingerprint FROM receipts")) {
            while (row.next()) {
                action.accept(new Receipt(uuid(row.getBytes(1)), row.getLong(2), row.getLong(3), row.getLong(4)));
            }
        }
    }

    /** Oldest first. A file of format 1 has none. */
    static List<StandingOrder> readOrders(Statement db) throws SQLException {
        try (ResultSet table = db.executeQuery("SELECT 1 FROM sqlite_master WHERE name = 'orders'")) {
            if (!table.next()) {
                return List.of();
            }
        }
        List<StandingOrder> orders = new ArrayList<>();
        try (ResultSet row = db.executeQuery("SELECT " + OrderRows.COLUMNS + " FROM orders ORDER BY id")) {
            while (row.next()) {
                orders.add(OrderRows.read(row));
            }
        }
        return orders;
    }

    Stay read(ResultSet row) throws SQLException {
        long id = row.getLong(1);
        byte[] program = row.getBytes(16);
        if (program == null || checksum(program) != row.getInt(15)) {
            throw new SQLException("the program " + Stay.formatId(id) + " does not match its checksum");
        }
        try {
            Origin origin = new Origin(Reach.valueOf(row.getString(9)), row.getString(10), row.getString(11));
            Hop hop = new Hop(uuid(row.getBytes(12)), row.getLong(13), row.getString(14));
            StateColumns state = new StateColumns(
                    row.getString(2), row.getLong(4), row.getInt(5), row.getString(6), row.getBoolean(7));
            PackedProgram packed = PackedProgram.wrap(program);
            return new Stay(id, packed, row.getLong(8), origins.intern(origin), hop, state.state(), row.getLong(3), 0);
        } catch (RuntimeException malformed) {
            throw new SQLException("the row of the program " + Stay.formatId(id) + " is malformed", malformed);
        }
    }

    private static UUID uuid(byte[] bytes) {
        ByteBuffer halves = ByteBuffer.wrap(bytes);
        return new UUID(halves.getLong(), halves.getLong());
    }

    static byte[] bytes(UUID key) {
        return ByteBuffer.allocate(16)
                .putLong(key.getMostSignificantBits())
                .putLong(key.getLeastSignificantBits())
                .array();
    }

    /** SQLite checks the shape of its pages, but not what is in them. */
    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
