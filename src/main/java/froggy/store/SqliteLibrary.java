package froggy.store;

import froggy.host.StoreException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.JDBC;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite so that neither a reload nor a kill leaves anything of it behind. */
final class SqliteLibrary {
    private static final String UNPACK_IN = "org.sqlite.tmpdir";

    private SqliteLibrary() {}

    static void load() {
        try {
            // The setting is shared with every other application in this Tomcat.
            synchronized (System.getProperties()) {
                if (System.getProperty(UNPACK_IN) == null) {
                    loadFromOwnFolder();
                }
            }
            forgetDriver();
        } catch (Exception failure) {
            throw new StoreException("Cannot load SQLite: " + failure.getMessage(), failure);
        }
    }

    /** The driver unpacks a megabyte of native code on each load, and would only delete it at a clean exit. */
    private static void loadFromOwnFolder() throws Exception {
        Path folder = Files.createTempDirectory("froggy-sqlite");
        System.setProperty(UNPACK_IN, folder.toString());
        try {
            SQLiteJDBCLoader.initialize();
        } finally {
            System.clearProperty(UNPACK_IN);
            deleteIfAllowed(folder);
        }
    }

    /** Windows refuses while the library is loaded. */
    private static void deleteIfAllowed(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            files.map(Path::toFile).forEach(File::delete);
        }
        folder.toFile().delete();
    }

    /** We connect without DriverManager, whose list would keep this application's classes loaded. */
    private static void forgetDriver() throws SQLException {
        Driver ours = new JDBC();
        List<Driver> registered = DriverManager.drivers()
                .filter(driver -> driver.getClass() == ours.getClass())
                .toList();
        for (Driver driver : registered) {
            DriverManager.deregisterDriver(driver);
        }
    }
}
