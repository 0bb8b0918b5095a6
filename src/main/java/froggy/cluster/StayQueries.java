package froggy.cluster;

import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads stays in bounded chunks, on any thread. No connection is held while the caller consumes them. */
record StayQueries(Database database) {

    /** A row of a list. A stay with a large program is absent, and is loaded only when it is needed. */
    private record Entry(long id, long place, Optional<Stay> small) {}

    /** A stay, and the instant at which a node must next act on it. */
    record StayWithAlarm(Stay stay, long alarm) {}

    /** More conditions for a WHERE clause, and their parameters. */
    private record Filter(String sql, List<Object> values) {
        static final Filter NONE = new Filter("", List.of());

        Filter and(String condition, Object value) {
            return new Filter(
                    sql + " AND " + condition,
                    Stream.concat(values.stream(), Stream.of(value)).toList());
        }
    }

    private static final List<StayList> LIVE = List.of(StayList.RUNNING, StayList.STRANDED);
    private static final int CHUNK = 1000;
    private static final String IS_SMALL = "octet_length(program) <= 2048";

    private static final String STAYS = "SELECT " + PostgresRows.READ + ", program FROM froggy_stays WHERE ";
    private static final String ENTRIES = "SELECT " + PostgresRows.READ + ", CASE WHEN " + IS_SMALL
            + " THEN program END AS small FROM froggy_stays WHERE shelf = ?";

    Optional<StayWithAlarm> find(long id) {
        return database.query(STAYS + "id = ?", StayQueries::withAlarm, id).stream()
                .findFirst();
    }

    /** Leaves out the stays with large programs. */
    List<StayWithAlarm> findSmall(long[] ids) {
        return database.query(STAYS + "id = ANY (?::int8[]) AND " + IS_SMALL, StayQueries::withAlarm, (Object) ids);
    }

    private static StayWithAlarm withAlarm(ResultSet row) throws SQLException {
        return new StayWithAlarm(PostgresRows.read(row, row.getBytes("program")), row.getLong("alarm"));
    }

    Stream<Stay> running() {
        return scan(StayList.RUNNING, Long.MIN_VALUE, Filter.NONE);
    }

    /** The running and stranded stays with this id or a higher one. */
    Stream<Stay> liveFrom(long id) {
        return LIVE.stream().flatMap(list -> scan(list, id - 1, Filter.NONE));
    }

    /** The name column is in lower case, so the database only narrows the search. */
    Stream<Stay> matching(Selector selector) {
        Filter filter = Filter.NONE;
        if (selector.name() != null) {
            filter = filter.and("name = ?", PostgresRows.searchable(selector.name()));
        }
        if (selector.sender() != null) {
            filter = filter.and("froggy_network(sender) = ?", selector.sender().address());
        }
        Filter narrowing = filter;
        return LIVE.stream()
                .flatMap(list -> scan(list, Long.MIN_VALUE, narrowing))
                .filter(selector::matches);
    }

    /** The stays on a list after this place, oldest first. */
    private Stream<Stay> scan(StayList list, long after, Filter filter) {
        UnaryOperator<List<Entry>> next = chunk -> chunk.size() < CHUNK
                ? List.of()
                : chunkAfter(list, chunk.get(CHUNK - 1).place(), filter);
        return Stream.iterate(chunkAfter(list, after, filter), chunk -> !chunk.isEmpty(), next)
                .flatMap(List::stream)
                .flatMap(entry -> load(entry, list).stream());
    }

    private List<Entry> chunkAfter(StayList list, long place, Filter filter) {
        String sql = ENTRIES + " AND place > ?" + filter.sql() + " ORDER BY place LIMIT " + CHUNK;
        Object[] values = Stream.concat(Stream.of(list.name(), place), filter.values().stream())
                .toArray();
        return database.query(sql, StayQueries::entry, values);
    }

    <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        List<Entry> entries = database.query(
                ENTRIES + " AND place < ? AND position(? IN name) > 0 ORDER BY place DESC LIMIT ?",
                StayQueries::entry,
                query.list().name(),
                query.after(),
                PostgresRows.searchable(query.name()),
                query.size() + 1);
        List<T> items = entries.stream()
                .limit(query.size())
                .flatMap(entry -> load(entry, query.list()).map(mapper).stream())
                .toList();
        boolean more = entries.size() > query.size();
        return new Page<>(
                items, more ? OptionalLong.of(entries.get(query.size() - 1).place()) : OptionalLong.empty());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        byte[] program = row.getBytes("small");
        Stay small = program == null ? null : PostgresRows.read(row, program);
        return new Entry(row.getLong("id"), row.getLong("place"), Optional.ofNullable(small));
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
