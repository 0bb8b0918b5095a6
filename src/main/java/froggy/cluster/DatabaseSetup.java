package froggy.cluster;

import froggy.server.store.StoreException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a node learns about the database when it connects, and the settings that it gives each transaction.
 *
 * @param searchPath an SQL expression for the schema that holds Froggy's tables
 * @param unicode whether the database's encoding holds every character
 * @param behindPooler whether something like PgBouncer may give each transaction another server connection
 */
record DatabaseSetup(String searchPath, boolean unicode, boolean behindPooler, List<String> warnings) {

    /** Enough to run {@link #inspect} with. */
    static final DatabaseSetup UNKNOWN = new DatabaseSetup("current_setting('search_path')", true, false, List.of());

    /** The number of results that {@link #begin} gives. */
    static final int BEGIN_RESULTS = 2;

    private static final String INSPECT = """
            SELECT quote_literal(quote_ident(nspname)) AS path, nspname, pg_backend_pid() AS pid,
              current_setting('server_encoding') IN ('UTF8', 'SQL_ASCII') AS unicode,
              current_setting('fsync')::bool AS fsync, current_setting('autovacuum')::bool AS autovacuum,
              (SELECT min(relnamespace::regnamespace::text) FROM pg_class
                WHERE relname = 'froggy_format' AND to_regclass('froggy_format') IS NULL) AS elsewhere
            FROM pg_namespace WHERE nspname = coalesce(
              (SELECT nspname FROM pg_class JOIN pg_namespace AS home ON home.oid = relnamespace
                WHERE pg_class.oid = to_regclass('froggy_format')),
              current_schema())""";

    static DatabaseSetup inspect(DatabaseSession session, DatabaseUrl url) {
        url.currentSchema().ifPresent(path -> session.execute("SELECT set_config('search_path', ?, true)", path));
        Optional<Integer> announced = session.announcedProcessId();
        return session.query(INSPECT, row -> read(row, announced)).stream()
                .findFirst()
                .orElseThrow(() -> new StoreException(
                        "no schema on its search_path exists and may be used. Create one, or name one with"
                                + " currentSchema in the URL"));
    }

    private static DatabaseSetup read(ResultSet row, Optional<Integer> announced) throws SQLException {
        List<String> warnings = new ArrayList<>();
        if (!row.getBoolean("fsync")) {
            warnings.add("PostgreSQL runs with fsync = off, so a power cut can lose programs. Turn it on");
        }
        if (!row.getBoolean("autovacuum")) {
            warnings.add("PostgreSQL runs with autovacuum = off, so Froggy's tables will keep growing. Turn it on");
        }
        String elsewhere = row.getString("elsewhere");
        if (elsewhere != null) {
            warnings.add("Froggy starts empty in the schema " + row.getString("nspname") + ", though the schema "
                    + elsewhere + " has its tables. To use those, name that one with currentSchema in the URL");
        }
        // A pooler makes up the process id that it announces to its clients.
        int actual = row.getInt("pid");
        boolean behindPooler = announced.filter(pid -> pid != actual).isPresent();
        return new DatabaseSetup(row.getString("path"), row.getBoolean("unicode"), behindPooler, warnings);
    }

    /**
     * The SQL that starts a transaction. It is sent along with the first statement, so it costs no round trip.
     *
     * <p>Each setting lasts for one transaction, so it needs no help from the pool and reaches no other client.
     *
     * <p>Sequential scans are off because table sizes change faster than their statistics, and a plan made for an
     * empty table would scan it. Every level of synchronous_commit but "off" syncs the log, and is kept.
     * A "replica" session would skip our triggers. PostgreSQL has transaction_timeout from version 17.
     */
    String begin(Database.Timeouts timeouts) {
        return """
                BEGIN ISOLATION LEVEL READ COMMITTED;
                SELECT set_config('statement_timeout', '%ss', true), set_config('lock_timeout', '0', true),
                  set_config('idle_in_transaction_session_timeout', '%ss', true), set_config('search_path', %s, true),
                  set_config('enable_seqscan', 'off', true), set_config('enable_indexscan', 'on', true),
                  set_config('jit', 'off', true), set_config('array_nulls', 'on', true),
                  CASE WHEN current_setting('synchronous_commit') = 'off'
                    THEN set_config('synchronous_commit', 'on', true) END,
                  CASE WHEN current_setting('session_replication_role') = 'replica'
                    THEN set_config('session_replication_role', 'origin', true) END,
                  CASE WHEN current_setting('transaction_timeout', true) <> '0'
                    THEN set_config('transaction_timeout', '0', true) END;
                """.formatted(timeouts.statement().toSeconds(), timeouts.idle().toSeconds(), searchPath);
    }
}
