package froggy.store.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/**
 * Methods of pgjdbc's PGConnection. They are called by reflection, because a container's pool uses the
 * container's copy of the driver, whose classes are not the ones in our WAR.
 */
final class DriverExtensions {
    private DriverExtensions() {}

    /** The process id that the server gave when the connection was made. Empty if the pool hides the driver. */
    static Optional<Integer> announcedProcessId(Connection connection) {
        try {
            Class<?> type = pgConnection(connection);
            return Optional.of((Integer) type.getMethod("getBackendPID").invoke(connection.unwrap(type)));
        } catch (ReflectiveOperationException | SQLException hidden) {
            return Optional.empty();
        }
    }

    /** A named statement belongs to one server connection, and behind a pooler the next may be another. */
    static void useUnnamedStatements(Connection connection) throws SQLException {
        try {
            Class<?> type = pgConnection(connection);
            type.getMethod("setPrepareThreshold", int.class).invoke(connection.unwrap(type), 0);
        } catch (ReflectiveOperationException failure) {
            throw new SQLException("Cannot set the driver's prepareThreshold", failure);
        }
    }

    private static Class<?> pgConnection(Connection connection) throws ClassNotFoundException {
        return Class.forName(
                "org.postgresql.PGConnection", false, connection.getClass().getClassLoader());
    }
}
