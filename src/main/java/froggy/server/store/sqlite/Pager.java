package froggy.server.store.sqlite;

import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * Reads one page of a list.
 *
 * @param index the list, oldest first
 * @param fetch gives an entry's stay, unless it has gone meanwhile
 */
record Pager<V>(NavigableMap<Long, V> index, Function<V, Optional<Stay>> fetch, StayQuery query) {

    <T> Page<T> page(Function<Stay, T> mapper) {
        List<T> items = new ArrayList<>();
        long last = query.after();
        for (Map.Entry<Long, V> entry :
                index.headMap(last, false).descendingMap().entrySet()) {
            Optional<Stay> stay = fetch.apply(entry.getValue()).filter(query::matches);
            if (stay.isPresent()) {
                if (items.size() == query.size()) {
                    return new Page<>(items, previous(), OptionalLong.of(last), matches());
                }
                items.add(mapper.apply(stay.get()));
                last = entry.getKey();
            }
        }
        // A first page that is also the last has seen every match.
        boolean sawAll = query.isSearch() && query.after() == StayQuery.START;
        return new Page<>(items, previous(), OptionalLong.empty(), sawAll ? OptionalLong.of(items.size()) : matches());
    }

    private OptionalLong previous() {
        int newer = 0;
        for (Map.Entry<Long, V> entry : index.tailMap(query.after(), true).entrySet()) {
            if (isMatch(entry.getValue()) && ++newer > query.size()) {
                return OptionalLong.of(entry.getKey());
            }
        }
        return query.after() == StayQuery.START ? OptionalLong.empty() : OptionalLong.of(StayQuery.START);
    }

    private OptionalLong matches() {
        return query.isSearch()
                ? OptionalLong.of(index.values().stream().filter(this::isMatch).count())
                : OptionalLong.empty();
    }

    private boolean isMatch(V entry) {
        return !query.isSearch() || fetch.apply(entry).filter(query::matches).isPresent();
    }
}
