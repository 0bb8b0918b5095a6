package froggy.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.lang.Nanos;
import froggy.server.hop.HopAttempt;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Clock;
import froggy.server.store.StateColumns;
import froggy.syntax.packed.PackedProgram;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Maps stays to and from rows. Many are written in one statement, as an array for each column. */
final class PostgresRows {

    /** A stay to write. The columns writer and place are explained in format-1.sql. */
    record Row(Stay stay, long writer, long place) {}

    /** Another node takes over a hop after this long. By then the first has stopped sending. */
    private static final Duration TAKEOVER_DELAY = HopAttempt.SENDING_TIME.plusSeconds(5);

    static final String MUTABLE = "id, version, writer, shelf, place, alarm, state, due, since, failures, note, doubt";
    static final String MUTABLE_ARRAYS = "?::int8[], ?::int4[], ?::int8[], ?::text[], ?::int8[], ?::int8[], ?::text[],"
            + " ?::int8[], ?::int8[], ?::int4[], ?::text[], ?::bool[]";

    /** The columns that {@link #read} needs, except the program. */
    static final String READ = MUTABLE + ", arrival, reach, sender, home, journey, hop, previous";

    private static final String ALL = READ + ", name, program";

    /** Takes the values of {@link #allValues}. */
    static final String INSERT = "INSERT INTO froggy_stays (" + ALL + ") SELECT * FROM unnest(" + MUTABLE_ARRAYS
            + ", ?::int8[], ?::text[], ?::text[], ?::text[], ?::uuid[], ?::int8[], ?::text[], ?::bytea[], ?::bytea[])"
            + " AS arriving (" + ALL + ")";

    /** Takes the values of {@link #receiptValues}, and keeps the highest number for each key. */
    static final String UPSERT_RECEIPTS = """
            INSERT INTO froggy_receipts (key, number, stay, fingerprint, time)
            SELECT *, ? FROM unnest(?::uuid[], ?::int8[], ?::int8[], ?::int8[]) ORDER BY 1
            ON CONFLICT (key) DO UPDATE SET number = excluded.number, stay = excluded.stay,
              fingerprint = excluded.fingerprint, time = excluded.time
            WHERE froggy_receipts.number < excluded.number""";

    private PostgresRows() {}

    static boolean isOwnedByNode(Stay stay) {
        return stay.state() instanceof StayState.Departing && stay.due() == Nanos.NEVER;
    }

    static List<Object> mutableValues(List<Row> rows, long now) {
        List<Stay> stays = rows.stream().map(Row::stay).toList();
        List<StateColumns> states =
                stays.stream().map(stay -> StateColumns.of(stay.state())).toList();
        return List.of(
                longs(stays, Stay::id),
                stays.stream().mapToInt(Stay::version).toArray(),
                longs(rows, Row::writer),
                texts(stays, stay -> stay.list().name()),
                longs(rows, Row::place),
                longs(stays, stay -> isOwnedByNode(stay) ? Clock.plus(now, TAKEOVER_DELAY) : stay.due()),
                texts(states, StateColumns::name),
                longs(stays, Stay::due),
                longs(states, StateColumns::since),
                states.stream().mapToInt(StateColumns::failures).toArray(),
                texts(states, StateColumns::note),
                states.stream().map(StateColumns::mayHaveArrived).toArray(Boolean[]::new));
    }

    static List<Object> allValues(List<Row> rows, long now) {
        List<Stay> stays = rows.stream().map(Row::stay).toList();
        List<Object> values = new ArrayList<>(mutableValues(rows, now));
        values.addAll(List.of(
                longs(stays, Stay::arrival),
                texts(stays, stay -> stay.origin().reach().name()),
                texts(stays, stay -> stay.origin().sender()),
                texts(stays, stay -> stay.origin().home()),
                texts(stays, stay -> stay.hop().journey().toString()),
                longs(stays, stay -> stay.hop().number()),
                stays.stream().map(stay -> stay.hop().from()).toArray(String[]::new),
                stays.stream().map(stay -> searchable(stay.program().name())).toArray(byte[][]::new),
                stays.stream().map(stay -> stay.program().bytes()).toArray(byte[][]::new)));
        return values;
    }

    static List<Object> receiptValues(List<Receipt> receipts, long now) {
        return List.of(
                now,
                texts(receipts, receipt -> receipt.key().toString()),
                longs(receipts, Receipt::number),
                longs(receipts, Receipt::stay),
                longs(receipts, Receipt::fingerprint));
    }

    static byte[] searchable(String name) {
        return name.toLowerCase(Locale.ROOT).getBytes(UTF_8);
    }

    static <T> long[] longs(List<T> items, ToLongFunction<T> column) {
        return items.stream().mapToLong(column).toArray();
    }

    static <T> String[] texts(List<T> items, Function<T, String> column) {
        return items.stream().map(column).toArray(String[]::new);
    }

    static Stay read(ResultSet row, byte[] program) throws SQLException {
        StateColumns state = new StateColumns(
                row.getString("state"),
                row.getLong("since"),
                row.getInt("failures"),
                row.getString("note"),
                row.getBoolean("doubt"));
        return new Stay(
                row.getLong("id"),
                PackedProgram.wrap(program),
                row.getLong("arrival"),
                new Origin(Reach.valueOf(row.getString("reach")), row.getString("sender"), row.getString("home")),
                new Hop(row.getObject("journey", UUID.class), row.getLong("hop"), row.getString("previous")),
                state.state(),
                row.getLong("due"),
                row.getInt("version"));
    }
}
