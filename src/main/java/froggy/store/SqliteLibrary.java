package froggy.store;

import froggy.host.StoreException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import org.sqlite.util.OSInfo;

/**
 * Unpacks SQLite's native code, loads it and deletes it. Left to itself, the driver would leave a megabyte
 * behind at each reload, and would run {@code uname}, whose reaper thread keeps this application loaded.
 */
final class SqliteLibrary {
    private static final String LOAD_FROM = "org.sqlite.lib.path";

    private SqliteLibrary() {}

    static void load() {
        try {
            // The property is shared with every other application in this Tomcat.
            synchronized (System.getProperties()) {
                if (System.getProperty(LOAD_FROM) == null) {
                    unpackAndLoad();
                }
            }
        } catch (Exception failure) {
            throw new StoreException("Cannot load SQLite: " + failure.getMessage(), failure);
        }
    }

    private static void unpackAndLoad() throws Exception {
        String temp = System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"));
        Path folder = Files.createTempDirectory(Path.of(temp), "froggy-sqlite");
        Path library = folder.resolve(LibraryLoaderUtil.getNativeLibName());
        System.setProperty(LOAD_FROM, folder.toString());
        try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(
                "native/" + system() + "/" + OSInfo.getArchName() + "/" + library.getFileName())) {
            if (packed != null) {
                Files.copy(packed, library);
            }
            SQLiteJDBCLoader.initialize();
        } finally {
            System.clearProperty(LOAD_FROM);
            // Windows refuses while the library is loaded.
            library.toFile().delete();
            folder.toFile().delete();
        }
    }

    private static String system() {
        if (!System.getProperty("os.name").equals("Linux")) {
            return OSInfo.getOSName();
        }
        return OSInfo.isMusl() ? "Linux-Musl" : "Linux";
    }
}
