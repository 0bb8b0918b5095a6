package froggy.cluster;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.function.Supplier;
import javax.sql.DataSource;

/**
 * Lets db-scheduler run its statements in a {@link DatabaseSession}, with the store's settings. It has only
 * the JDBC methods that db-scheduler calls, and any other fails rather than run without those settings.
 */
final class SchedulerDataSource {
    private SchedulerDataSource() {}

    static DataSource of(Supplier<DatabaseSession> sessions) {
        return proxy(DataSource.class, (self, method, arguments) -> switch (method.getName()) {
            case "getConnection" -> connection(sessions.get());
            default -> throw new SQLFeatureNotSupportedException(method.getName());
        });
    }

    private static Connection connection(DatabaseSession session) {
        return proxy(Connection.class, (self, method, arguments) -> switch (method.getName()) {
            case "prepareStatement" -> statement(session, (String) arguments[0]);
            case "getAutoCommit" -> true;
            case "close" -> {
                session.close();
                yield null;
            }
            default -> throw new SQLFeatureNotSupportedException(method.getName());
        });
    }

    private static PreparedStatement statement(DatabaseSession session, String sql) throws SQLException {
        PreparedStatement statement = session.prepare(sql);
        return proxy(PreparedStatement.class, (self, method, arguments) -> {
            if (method.getName().equals("execute")) {
                return session.run(statement);
            }
            if (method.getName().startsWith("execute")) {
                throw new SQLFeatureNotSupportedException(method.getName());
            }
            try {
                return method.invoke(statement, arguments);
            } catch (InvocationTargetException wrapped) {
                throw wrapped.getTargetException();
            }
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(
                Proxy.newProxyInstance(SchedulerDataSource.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
