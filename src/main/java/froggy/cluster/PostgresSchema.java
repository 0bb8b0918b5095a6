package froggy.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The format of the tables. Script <i>n</i> leads from format <i>n</i> - 1 to format <i>n</i>. */
record PostgresSchema(List<String> scripts) {
    private static final int FORMAT = 3;

    /** "Frog". Nodes that start together migrate one at a time, under this advisory lock. */
    private static final long LOCK = 0x46726f67;

    static PostgresSchema current() {
        return new PostgresSchema(IntStream.rangeClosed(1, FORMAT)
                .mapToObj(PostgresSchema::script)
                .toList());
    }

    private static String script(int format) {
        try (InputStream in = PostgresSchema.class.getResourceAsStream("format-" + format + ".sql")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Creates or upgrades the tables in one transaction. Newer ones are left untouched. */
    void migrate(Database database) {
        try (DatabaseSession session = database.open(DatabaseSession.Commit.ON_REQUEST)) {
            migrate(session);
            session.commit();
        } catch (StoreException failure) {
            throw database.unusable(failure);
        }
    }

    private void migrate(DatabaseSession session) {
        session.execute("SET LOCAL idle_in_transaction_session_timeout = '10s'");
        session.execute("SELECT pg_advisory_xact_lock(?)", LOCK);
        boolean exists = session.query("SELECT to_regclass('froggy_format') IS NOT NULL", row -> row.getBoolean(1))
                .get(0);
        if (!exists) {
            session.execute("CREATE TABLE froggy_format AS SELECT 0 AS version");
        }
        int found = session.query("SELECT max(version) FROM froggy_format", row -> row.getInt(1))
                .get(0);
        if (found > scripts.size()) {
            throw new StoreException("it has format " + found + ", from a newer Froggy; this one reads up to format "
                    + scripts.size() + ". It was left untouched");
        }
        if (found < scripts.size()) {
            scripts.subList(found, scripts.size()).forEach(session::execute);
            // This comes last, because a table in a publication cannot be updated before format 2.
            session.execute("UPDATE froggy_format SET version = ?", scripts.size());
        }
    }
}
