package froggy.server;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.runtime.ObjectMethods;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Clears what the JDK holds of this application, which would keep its classes loaded after an undeploy. */
public final class ClassLoaderCleanup {
    private static final Logger LOG = Logger.getLogger(ClassLoaderCleanup.class.getName());

    private ClassLoaderCleanup() {}

    public static void clear() {
        try {
            // Listing the drivers can register more of ours, so it takes two rounds.
            deregisterDrivers();
            deregisterDrivers();
            evictRecordTypes();
        } catch (Throwable failure) {
            LOG.log(Level.WARNING, "This application's classes may stay loaded", failure);
        }
    }

    private static void deregisterDrivers() throws SQLException {
        for (Driver driver : Collections.list(DriverManager.getDrivers())) {
            if (ClassLoaderCleanup.class
                    .getClassLoader()
                    .equals(driver.getClass().getClassLoader())) {
                DriverManager.deregisterDriver(driver);
            }
        }
    }

    /** Java 17 caches the last types that it made a record's methods for. So it is asked for String's. */
    private static void evictRecordTypes() throws Throwable {
        MethodHandle getter = MethodHandles.identity(String.class);
        for (String method : List.of("equals", "hashCode", "toString")) {
            ObjectMethods.bootstrap(MethodHandles.lookup(), method, MethodHandle.class, String.class, "text", getter);
        }
    }
}
