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

/** Clears the JDK's references to this application, which would keep its classes loaded after an undeploy. */
public final class ClassLoaderCleanup {
    private static final Logger LOG = Logger.getLogger(ClassLoaderCleanup.class.getName());

    private ClassLoaderCleanup() {}

    public static void clear() {
        try {
            // Listing the drivers can register more of this WAR's, so it takes two rounds.
            deregisterDrivers();
            deregisterDrivers();
            evictRecordTypes();
        } catch (Throwable failure) {
            LOG.log(Level.WARNING, "This application's classes may stay loaded", failure);
        }
    }

    private static void deregisterDrivers() throws SQLException {
        ClassLoader loader = ClassLoaderCleanup.class.getClassLoader();
        for (Driver driver : Collections.list(DriverManager.getDrivers())) {
            if (loader.equals(driver.getClass().getClassLoader())) {
                DriverManager.deregisterDriver(driver);
            }
        }
    }

    /** Java 17 caches the last type that it generated record methods for. Generating them for String replaces it. */
    private static void evictRecordTypes() throws Throwable {
        MethodHandle getter = MethodHandles.identity(String.class);
        for (String method : List.of("equals", "hashCode", "toString")) {
            ObjectMethods.bootstrap(MethodHandles.lookup(), method, MethodHandle.class, String.class, "text", getter);
        }
    }
}
