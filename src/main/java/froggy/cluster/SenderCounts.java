package froggy.cluster;

import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.Stay;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How many running and stranded stays each sender has in the whole cluster. format-3.sql explains the tables. */
final class SenderCounts {
    private static final String MERGE = """
            WITH folded AS (
              DELETE FROM froggy_sender_changes
              WHERE ctid = ANY (ARRAY(SELECT ctid FROM froggy_sender_changes LIMIT 100000 FOR UPDATE SKIP LOCKED))
              RETURNING sender, change)
            INSERT INTO froggy_senders AS kept
            SELECT froggy_network(sender), sum(change)
            FROM (SELECT sender, sum(change) AS change FROM folded GROUP BY sender) AS sums GROUP BY 1 ORDER BY 1
            ON CONFLICT (network) DO UPDATE SET programs = kept.programs + excluded.programs""";

    private static final String DELETE_ZEROS = """
            DELETE FROM froggy_senders WHERE network = ANY (ARRAY(
              SELECT network FROM froggy_senders WHERE programs = 0 FOR UPDATE SKIP LOCKED))""";

    private static final String COUNT = """
            SELECT coalesce(sum(programs), 0) FROM (
              SELECT programs FROM froggy_senders WHERE network = ANY (?::text[])
              UNION ALL SELECT sum(change) FROM froggy_sender_changes
                GROUP BY sender HAVING froggy_network(min(sender)) = ANY (?::text[])) AS parts""";

    private final NodeContext context;

    /** The counts that were asked for since the last {@link #merge}, adjusted by this node's writes since. */
    private final Map<Sender, Long> recent = new ConcurrentHashMap<>();

    SenderCounts(NodeContext context) {
        this.context = context;
    }

    /** Queries at most once a second for each sender. */
    long heldBy(Sender sender) {
        return recent.computeIfAbsent(sender, this::query);
    }

    private long query(Sender sender) {
        context.health().checkUsable();
        String[] network = {sender.address()};
        return context.database()
                .query(COUNT, row -> row.getLong(1), network, network)
                .get(0);
    }

    void adjust(Stay stay, int change) {
        if (change != 0) {
            recent.computeIfPresent(stay.origin().network(), (sender, count) -> count + change);
        }
    }

    List<SenderCount> top(int limit) {
        return context.database()
                .query(
                        "SELECT network, programs FROM froggy_senders WHERE programs > 0"
                                + " ORDER BY programs DESC, network LIMIT ?",
                        row -> new SenderCount(new Sender(row.getString(1)), row.getLong(2)),
                        limit);
    }

    /** Leaves one row for each sender that holds anything. */
    void merge() {
        recent.clear();
        if (context.database().execute(MERGE) > 0) {
            context.database().execute(DELETE_ZEROS);
        }
    }
}
