package froggy.store.postgres;

import com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepositoryContext;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.Execution;
import froggy.host.StoreException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Reads the stays of the alarms that db-scheduler picks, in one query for each pick and not one for each alarm.
 * A stay may change before its alarm rings. That is safe, since a change to an old version loses.
 */
final class PickedStays extends PostgreSqlJdbcCustomization {
    private static final Logger LOG = Logger.getLogger(PickedStays.class.getName());

    private final StayQueries queries;
    private final Map<Long, StayQueries.StayWithAlarm> readAhead = new ConcurrentHashMap<>();

    PickedStays(StayQueries queries) {
        super(/* useGenericLockAndFetch= */ false, /* persistTimestampInUTC= */ false);
        this.queries = queries;
    }

    @Override
    public List<Execution> lockAndFetchSingleStatement(
            JdbcTaskRepositoryContext context, Instant now, int limit, boolean orderByPriority) {
        List<Execution> picked = super.lockAndFetchSingleStatement(context, now, limit, orderByPriority);
        if (!picked.isEmpty()) {
            long[] ids = PostgresRows.longs(picked, alarm -> Long.parseLong(alarm.getId()));
            try {
                queries.findSmall(ids).forEach(found -> readAhead.put(found.stay().id(), found));
            } catch (StoreException failure) {
                LOG.log(Level.FINE, "Each stay will be read when its alarm rings", failure);
            }
        }
        return picked;
    }

    /** Every picked alarm calls this, so nothing is kept for long. A large program is read only now. */
    Optional<StayQueries.StayWithAlarm> take(long id) {
        return Optional.ofNullable(readAhead.remove(id)).or(() -> queries.find(id));
    }
}
