package froggy.course.watch;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs SQL on one connection, and prepares each statement once. One thread at a time may use it. */
public final class SqlRunner implements AutoCloseable {
    public interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    interface RowHandler {
        void handle(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    public SqlRunner(Connection connection) {
        this.connection = connection;
    }

    /** For any number of statements that have no parameters. */
    public void script(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    public void update(String sql, @Nullable Object... values) throws SQLException {
        prepare(sql, values).executeUpdate();
    }

    public <T> List<T> query(String sql, RowMapper<T> mapper, @Nullable Object... values) throws SQLException {
        List<T> results = new ArrayList<>();
        forEachRow(sql, row -> results.add(mapper.map(row)), values);
        return results;
    }

    public long queryNumber(String sql, @Nullable Object... values) throws SQLException {
        return query(sql, row -> row.getLong(1), values).get(0);
    }

    void forEachRow(String sql, RowHandler handler, @Nullable Object... values) throws SQLException {
        try (ResultSet rows = prepare(sql, values).executeQuery()) {
            while (rows.next()) {
                handler.handle(rows);
            }
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** The driver leaves a statement unusable after most errors. */
    public void discardStatements() throws SQLException {
        List<PreparedStatement> old = List.copyOf(statements.values());
        statements.clear();
        for (PreparedStatement statement : old) {
            statement.close();
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
