package froggy.server.store.sqlite;

import froggy.server.config.FileErrors;
import froggy.server.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import org.sqlite.util.OSInfo;

/**
 * Unpacks SQLite's native code, loads it and deletes it. Left to itself, the driver would leave a megabyte
 * behind at each reload, and would run {@code uname}, whose reaper thread keeps this application loaded.
 */
public final class SqliteLibrary {
    private static final String PATH_PROPERTY = "org.sqlite.lib.path";

    private static boolean loaded;

    private SqliteLibrary() {}

    /** Opens or creates a database other than the store. Throws {@link StoreException} if SQLite cannot be loaded. */
    public static Connection connect(Path file) throws SQLException {
        load();
        return new SQLiteConfig().createConnection(StoreFile.url(file.toUri()));
    }

    static void load() {
        // The property is shared with every other application in this Tomcat.
        synchronized (System.getProperties()) {
            if (!loaded && System.getProperty(PATH_PROPERTY) == null) {
                Path temp = Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
                try {
                    unpackAndLoad(temp);
                } catch (IOException failure) {
                    throw unusable(temp, FileErrors.reason(failure), failure);
                }
                loaded = true;
            }
        }
    }

    private static void unpackAndLoad(Path temp) throws IOException {
        Path folder = Files.createTempDirectory(temp, "froggy-sqlite");
        Path library = folder.resolve(LibraryLoaderUtil.getNativeLibName());
        System.setProperty(PATH_PROPERTY, folder.toString());
        try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(
                "native/" + osName() + "/" + OSInfo.getArchName() + "/" + library.getFileName())) {
            if (packed != null) {
                Files.copy(packed, library);
                if (library.toFile().setExecutable(true) && !Files.isExecutable(library)) {
                    throw unusable(temp, "it is mounted noexec", null);
                }
            }
            initializeDriver();
        } finally {
            System.clearProperty(PATH_PROPERTY);
            // Windows refuses while the library is loaded.
            library.toFile().delete();
            folder.toFile().delete();
        }
    }

    private static void initializeDriver() {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception failure) {
            throw new StoreException("Cannot load SQLite: " + failure.getMessage(), failure);
        }
    }

    private static StoreException unusable(Path temp, String reason, @Nullable IOException cause) {
        return new StoreException(
                "Cannot load SQLite's native code from the temp folder " + temp + " (" + reason + "). Start Java with"
                        + " -Dorg.sqlite.tmpdir=FOLDER, naming a folder that exists, can be written, has 2 MiB free"
                        + " and is not mounted noexec",
                cause);
    }

    private static String osName() {
        if (!System.getProperty("os.name").equals("Linux")) {
            return OSInfo.getOSName();
        }
        return OSInfo.isMusl() ? "Linux-Musl" : "Linux";
    }
}
