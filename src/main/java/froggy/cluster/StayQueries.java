package froggy.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.run.stay.CaseFolding;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

        Filter and(String condition, Object... more) {
            return new Filter(
                    sql + " AND " + condition,
                    Stream.concat(values.stream(), Stream.of(more)).toList());
        }

        /** The parameters of a statement that asks for the list first. */
        Object[] valuesFor(StayList list) {
            return Stream.concat(Stream.of(list.name()), values.stream()).toArray();
        }
    }

    private static final List<StayList> LIVE = List.of(StayList.RUNNING, StayList.STRANDED);
    private static final int CHUNK = 1000;
    private static final String IS_SMALL = "octet_length(program) <= 2048";
    private static final String IS_FROM_SENDER = "froggy_network(sender) = ?";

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
            filter = filter.and(IS_FROM_SENDER, selector.sender().address());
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
        Filter later = filter.and("place > ?", place);
        return database.query(
                ENTRIES + later.sql() + " ORDER BY place LIMIT " + CHUNK, StayQueries::entry, later.valuesFor(list));
    }

    <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        Filter search = search(query);
        Filter older = search.and("place < ?", query.after());
        List<Entry> entries = database.query(
                ENTRIES + older.sql() + " ORDER BY place DESC LIMIT " + (query.size() + 1),
                StayQueries::entry,
                older.valuesFor(query.list()));
        List<T> items = entries.stream()
                .limit(query.size())
                .flatMap(entry -> load(entry, query.list()).map(mapper).stream())
                .toList();
        OptionalLong next = entries.size() > query.size()
                ? OptionalLong.of(entries.get(query.size() - 1).place())
                : OptionalLong.empty();
        OptionalLong matches = query.isSearch() ? select("count(*)", query.list(), search, "") : OptionalLong.empty();
        return new Page<>(items, previous(query, search), next, matches);
    }

    private static Filter search(StayQuery query) {
        Filter filter = query.sender() == null
                ? Filter.NONE
                : Filter.NONE.and(IS_FROM_SENDER, query.sender().address());
        if (query.name().isEmpty()) {
            return filter;
        }
        // The column is only in lower case. PostgreSQL cannot replace bytes, so folding it goes by way of text.
        String folded = "encode(name, 'escape')";
        List<Object> values = new ArrayList<>(List.of(query.name().getBytes(UTF_8)));
        for (Map.Entry<String, String> letter :
                CaseFolding.replacementsFor(query.name()).entrySet()) {
            folded = "replace(" + folded + ", encode(?, 'escape'), encode(?, 'escape'))";
            values.add(letter.getKey().getBytes(UTF_8));
            values.add(letter.getValue().getBytes(UTF_8));
        }
        return filter.and("position(? IN decode(" + folded + ", 'escape')) > 0", values.toArray());
    }

    private OptionalLong previous(StayQuery query, Filter search) {
        if (query.after() == StayQuery.START) {
            return OptionalLong.empty();
        }
        Filter newer = search.and("place >= ?", query.after());
        return OptionalLong.of(select("place", query.list(), newer, " ORDER BY place LIMIT 1 OFFSET " + query.size())
                .orElse(StayQuery.START));
    }

    private OptionalLong select(String number, StayList list, Filter filter, String order) {
        String sql = "SELECT " + number + " FROM froggy_stays WHERE shelf = ?" + filter.sql() + order;
        return database.query(sql, row -> row.getLong(1), filter.valuesFor(list)).stream()
                .mapToLong(Long::longValue)
                .findFirst();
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
