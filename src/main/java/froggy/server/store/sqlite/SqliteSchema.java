package froggy.server.store.sqlite;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/**
 * The format of the file. Script <i>n</i> leads from format <i>n</i> - 1 to format <i>n</i>, and a new file
 * goes through them all. A released script never changes: a new format is a new script.
 */
record SqliteSchema(List<String> scripts) {
    /** "Frog", which tells a store from other SQLite databases. */
    private static final int APPLICATION_ID = 0x46726f67;

    static final SqliteSchema CURRENT = new SqliteSchema(List.of("""
            CREATE TABLE stays (
              id INTEGER PRIMARY KEY,
              state TEXT NOT NULL,
              due INTEGER NOT NULL,
              since INTEGER NOT NULL,
              failures INTEGER NOT NULL,
              note TEXT NOT NULL,
              doubt INTEGER NOT NULL,
              arrival INTEGER NOT NULL,
              reach TEXT NOT NULL,
              sender TEXT NOT NULL,
              home TEXT NOT NULL,
              journey BLOB NOT NULL,
              hop INTEGER NOT NULL,
              previous TEXT,
              checksum INTEGER NOT NULL,
              program BLOB NOT NULL);
            CREATE TABLE receipts (
              key BLOB PRIMARY KEY,
              number INTEGER NOT NULL,
              stay INTEGER NOT NULL,
              fingerprint INTEGER NOT NULL,
              time INTEGER NOT NULL) WITHOUT ROWID;
            CREATE INDEX receipts_by_time ON receipts (time);
            CREATE TABLE clock (
              id INTEGER PRIMARY KEY CHECK (id = 1),
              time INTEGER NOT NULL,
              skew INTEGER NOT NULL);
            """, """
            CREATE TABLE orders (
              id INTEGER PRIMARY KEY,
              name BLOB,
              sender TEXT,
              until INTEGER NOT NULL,
              caught INTEGER NOT NULL,
              CHECK (name IS NOT NULL OR sender IS NOT NULL));
            """));

    int format() {
        return scripts.size();
    }

    /** Checks that the file is an undamaged store, and returns its format. */
    static int inspect(Statement db) throws SQLException {
        if (Integer.parseInt(pragma(db, "application_id")) != APPLICATION_ID) {
            throw new SQLException("it is empty, or is not a Froggy store");
        }
        String integrity = pragma(db, "quick_check(1)");
        if (!integrity.equals("ok")) {
            throw new SQLException(integrity.replace('\n', ' '));
        }
        return Integer.parseInt(pragma(db, "user_version"));
    }

    /** One transaction, so a failure or a crash leaves the old format whole. */
    void migrate(Connection db, int from) throws SQLException {
        db.setAutoCommit(false);
        try (Statement statement = db.createStatement()) {
            for (String script : scripts.subList(from, format())) {
                statement.executeUpdate(script);
            }
            statement.executeUpdate("PRAGMA application_id = " + APPLICATION_ID);
            statement.executeUpdate("PRAGMA user_version = " + format());
        }
        db.commit();
    }

    private static String pragma(Statement db, String name) throws SQLException {
        try (ResultSet result = db.executeQuery("PRAGMA " + name)) {
            result.next();
            return result.getString(1);
        }
    }
}
