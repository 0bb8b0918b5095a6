package froggy.store.postgres;

import froggy.host.stay.Page;
import froggy.host.stay.Stay;
import froggy.host.stay.StayCounts;
import froggy.host.stay.StayList;
import froggy.host.stay.StayQuery;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads stays, a bounded amount at a time. No connection is held while a slow reader takes them. */
record StayQueries(Database database) {

    /** A place on a shelf. A large program is left in the database until its turn comes. */
    private record Entry(long id, long place, Optional<Stay> small) {}

    /** A stay, and when it next needs a node. */
    record StayWithAlarm(Stay stay, long alarm) {}

    private static final int CHUNK = 1000;
    private static final String IS_SMALL = "octet_length(program) <= 2048";

    private static final String ENTRIES = "SELECT " + PostgresRows.READ + ", CASE WHEN " + IS_SMALL
            + " THEN program END AS small FROM froggy_stays WHERE shelf = ?";

    Optional<StayWithAlarm> find(long id) {
        return database
                .query(
                        "SELECT " + PostgresRows.READ + ", program FROM froggy_stays WHERE id = ?",
                        StayQueries::withAlarm,
                        id)
                .stream()
                .findFirst();
    }

    /** Those of these stays whose programs are small. */
    List<StayWithAlarm> findSmall(long[] ids) {
        return database.query(
                "SELECT " + PostgresRows.READ + ", program FROM froggy_stays WHERE id = ANY (?::int8[]) AND "
                        + IS_SMALL,
                StayQueries::withAlarm,
                (Object) ids);
    }

    private static StayWithAlarm withAlarm(ResultSet row) throws SQLException {
        return new StayWithAlarm(PostgresRows.read(row, row.getBytes("program")), row.getLong("alarm"));
    }

    Stream<Stay> running() {
        return Stream.iterate(runningAfter(Long.MIN_VALUE), chunk -> !chunk.isEmpty(), this::runningAfter)
                .flatMap(List::stream)
                .flatMap(entry -> load(entry, StayList.RUNNING).stream());
    }

    private List<Entry> runningAfter(List<Entry> chunk) {
        return chunk.size() < CHUNK
                ? List.of()
                : runningAfter(chunk.get(CHUNK - 1).place());
    }

    private List<Entry> runningAfter(long place) {
        return database.query(
                ENTRIES + " AND place > ? ORDER BY place LIMIT " + CHUNK,
                StayQueries::entry,
                StayList.RUNNING.name(),
                place);
    }

    <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        List<Entry> entries = database.query(
                ENTRIES + " AND place < ? AND position(? IN name) > 0 ORDER BY place DESC LIMIT ?",
                StayQueries::entry,
                query.list().name(),
                query.after(),
                PostgresRows.searchable(query.name()),
                query.size() + 1);
        List<T> items = new ArrayList<>();
        for (Entry entry : entries.subList(0, Math.min(query.size(), entries.size()))) {
            load(entry, query.list()).map(mapper).ifPresent(items::add);
        }
        boolean more = entries.size() > query.size();
        return new Page<>(
                items, more ? OptionalLong.of(entries.get(query.size() - 1).place()) : OptionalLong.empty());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        byte[] small = row.getBytes("small");
        return new Entry(
                row.getLong("id"),
                row.getLong("place"),
                small == null ? Optional.empty() : Optional.of(PostgresRows.read(row, small)));
    }

    private Optional<Stay> load(Entry entry, StayList list) {
        return entry.small().or(() -> find(entry.id()).map(StayWithAlarm::stay).filter(stay -> stay.list() == list));
    }

    StayCounts counts() {
        String sql = """
                SELECT sum(change) FILTER (WHERE state = 'RUNNING'),
                  sum(change) FILTER (WHERE state IN ('WAITING', 'SENDING', 'SENT')),
                  sum(change) FILTER (WHERE state = 'STRANDED'), sum(change)
                FROM froggy_tallies""";
        return database.query(sql, row -> {
                    long running = row.getLong(1) + row.getLong(2);
                    long stranded = row.getLong(3);
                    return new StayCounts(running, row.getLong(2), stranded, row.getLong(4) - running - stranded);
                })
                .get(0);
    }
}
