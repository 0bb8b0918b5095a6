package froggy.store;

import froggy.host.Hop;
import froggy.host.Origin;
import froggy.host.Origins;
import froggy.host.Reach;
import froggy.host.State;
import froggy.host.Stay;
import froggy.host.Tries;
import froggy.syntax.PackedProgram;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import java.util.zip.CRC32C;

/** Maps a stay to and from its row. */
final class Rows {
    private static final String COLUMNS = "id, state, due, since, failures, note, doubt,"
            + " arrival, reach, sender, home, journey, hop, previous, checksum, program";

    static final String SELECT = "SELECT " + COLUMNS + " FROM stays";
    static final String INSERT = "INSERT INTO stays (" + COLUMNS + ") VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)";
    static final String UPDATE =
            "UPDATE stays SET state = ?2, due = ?3, since = ?4, failures = ?5, note = ?6, doubt = ?7 WHERE id = ?1";

    private static final Tries NO_TRIES = new Tries(0, 0, "", false);

    private final Origins origins = new Origins();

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
        State state = stay.state();
        String name = "RUNNING";
        Tries tries = NO_TRIES;
        if (state instanceof State.Departing departing) {
            name = state instanceof State.Sent ? "SENT" : "WAITING";
            tries = departing.tries();
        } else if (state instanceof State.Stranded stranded) {
            name = "STRANDED";
            tries = stranded.tries();
        } else if (state instanceof State.Ended ended) {
            name = ended.how().name();
            tries = new Tries(ended.time(), 0, ended.note(), false);
        }
        row.setLong(1, stay.id());
        row.setString(2, name);
        row.setLong(3, stay.due());
        row.setLong(4, tries.since());
        row.setInt(5, tries.failures());
        row.setString(6, tries.reason());
        row.setBoolean(7, tries.doubt());
    }

    Stay read(ResultSet row) throws SQLException {
        long id = row.getLong(1);
        byte[] program = row.getBytes(16);
        if (program == null || checksum(program) != row.getInt(15)) {
            throw new SQLException("the program " + Stay.label(id) + " does not match its checksum");
        }
        try {
            Origin origin = new Origin(Reach.valueOf(row.getString(9)), row.getString(10), row.getString(11));
            ByteBuffer journey = ByteBuffer.wrap(row.getBytes(12));
            Hop hop = new Hop(new UUID(journey.getLong(), journey.getLong()), row.getLong(13), row.getString(14));
            PackedProgram packed = PackedProgram.wrap(program);
            return new Stay(id, packed, row.getLong(8), origins.shared(origin), hop, state(row), row.getLong(3), 0);
        } catch (RuntimeException malformed) {
            throw new SQLException("the row of the program " + Stay.label(id) + " is malformed", malformed);
        }
    }

    private static State state(ResultSet row) throws SQLException {
        String name = row.getString(2);
        return switch (name) {
            case "RUNNING" -> State.RUNNING;
            case "WAITING" -> new State.Waiting(tries(row));
            case "SENT" -> new State.Sent(tries(row));
            case "STRANDED" -> new State.Stranded(tries(row));
            default -> new State.Ended(row.getLong(4), State.Ending.valueOf(name), row.getString(6));
        };
    }

    private static Tries tries(ResultSet row) throws SQLException {
        return new Tries(row.getLong(4), row.getInt(5), row.getString(6), row.getBoolean(7));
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
