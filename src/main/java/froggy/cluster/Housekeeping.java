package froggy.cluster;

import static froggy.cluster.PostgresRows.longs;
import static froggy.cluster.PostgresRows.texts;

import froggy.server.run.stay.Receipt;
import froggy.server.run.time.Clock;
import froggy.server.store.HistoryLimit;
import froggy.server.store.TrafficCounter;
import froggy.server.store.TrafficCounter.PeerTraffic;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Bounds the tables and saves the peers' traffic. Every node runs it each second, and skips locked rows. */
final class Housekeeping {
    private static final int MAX_DELETES = 50_000;

    private static final String MERGE_COUNTS = """
            WITH folded AS (
              DELETE FROM froggy_tallies WHERE ctid = ANY (ARRAY(SELECT ctid FROM froggy_tallies FOR UPDATE SKIP LOCKED))
                AND (SELECT count(*) > count(DISTINCT state) FROM froggy_tallies)
              RETURNING state, change)
            INSERT INTO froggy_tallies SELECT state, sum(change) FROM folded GROUP BY state HAVING sum(change) <> 0""";

    /** Deletes what is over a {@link HistoryLimit}: first the entries beyond their name's share, oldest first. */
    private static final String TRIM_HISTORY = """
            DELETE FROM froggy_stays WHERE id = ANY (ARRAY(
              SELECT id FROM froggy_stays WHERE id = ANY (ARRAY(
                SELECT id FROM (
                  SELECT id, place, row_number() OVER (PARTITION BY name ORDER BY place DESC) > ? AS over_share
                  FROM froggy_stays WHERE shelf = 'HISTORY' AND (state = 'UNCONFIRMED') = ?) AS ranked
                ORDER BY over_share, place DESC OFFSET ? LIMIT ?))
              FOR UPDATE SKIP LOCKED))""";

    private static final String SWEEP_RECEIPTS = """
            DELETE FROM froggy_receipts WHERE key = ANY (ARRAY(
              SELECT key FROM froggy_receipts
              WHERE time < greatest(?, (SELECT time FROM froggy_receipts ORDER BY time DESC OFFSET ? LIMIT 1))
              LIMIT ? FOR UPDATE SKIP LOCKED))""";

    private static final String ADD_TRAFFIC = """
            INSERT INTO froggy_peers AS kept
            SELECT *, ? FROM unnest(?::text[], ?::int8[], ?::int8[], ?::text[]) ORDER BY 1
            ON CONFLICT (name) DO UPDATE SET arrivals = kept.arrivals + excluded.arrivals,
              departures = kept.departures + excluded.departures, seen = excluded.seen,
              failure = CASE WHEN excluded.departures > 0 OR excluded.failure <> ''
                THEN excluded.failure ELSE kept.failure END""";

    private static final String TRIM_TRAFFIC = """
            DELETE FROM froggy_peers WHERE name = ANY (ARRAY(
              SELECT name FROM froggy_peers WHERE name IN (SELECT name FROM froggy_peers ORDER BY seen DESC OFFSET ?)
              FOR UPDATE SKIP LOCKED))""";

    private final Database database;
    private final HistoryLimit history;
    private final AtomicLong historyGrowth = new AtomicLong();

    /** The value of {@link #historyGrowth} before the last complete trim. */
    private long trimmedGrowth = -1;

    private long nextSweep;

    Housekeeping(Database database, int historySize) {
        this.database = database;
        this.history = new HistoryLimit(historySize);
    }

    /** Leaves one row for each state. As a write, it also detects a database that has become read-only. */
    void mergeCounts() {
        database.execute(MERGE_COUNTS);
    }

    /** Any thread may call this. */
    void historyGrew() {
        historyGrowth.incrementAndGet();
    }

    /**
     * Trims the history on each call until a trim has worked and left nothing over. Unconfirmed hops have a limit of
     * their own, since each may be the only copy of its program.
     */
    void trimHistory() {
        long growth = historyGrowth.get();
        if (growth == trimmedGrowth) {
            return;
        }
        int deleted = 0;
        for (boolean unconfirmed : List.of(false, true)) {
            int share = unconfirmed ? history.size() : history.share();
            deleted += database.execute(TRIM_HISTORY, share, unconfirmed, history.size(), MAX_DELETES);
        }
        if (deleted < MAX_DELETES) {
            trimmedGrowth = growth;
        }
    }

    /** Deletes old receipts on each call until none is left, and then does nothing for a sweep interval. */
    void sweepReceipts(long now) {
        if (now >= nextSweep) {
            long before = now - Receipt.MAX_AGE.toNanos();
            int swept = database.execute(SWEEP_RECEIPTS, before, Receipt.MAX_KEPT - 1, MAX_DELETES);
            nextSweep = swept < MAX_DELETES ? Clock.plus(now, Receipt.SWEEP_INTERVAL) : now;
        }
    }

    void addTraffic(List<PeerTraffic> peers, long now) {
        if (!peers.isEmpty()) {
            database.execute(
                    ADD_TRAFFIC,
                    now,
                    texts(peers, PeerTraffic::name),
                    longs(peers, PeerTraffic::arrivals),
                    longs(peers, PeerTraffic::departures),
                    texts(peers, PeerTraffic::failure));
            database.execute(TRIM_TRAFFIC, TrafficCounter.MAX_PEERS);
        }
    }

    List<PeerTraffic> traffic() {
        return database.query(
                "SELECT name, arrivals, departures, failure FROM froggy_peers ORDER BY seen, name",
                row -> new PeerTraffic(row.getString(1), row.getLong(2), row.getLong(3), row.getString(4)));
    }
}
