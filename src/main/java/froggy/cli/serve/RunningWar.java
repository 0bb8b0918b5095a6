package froggy.cli.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.spi.FileSystemProvider;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.JarFile;

/**
 * The WAR that a server runs from. That is a copy, so that the original can be rebuilt, overwritten or removed
 * meanwhile. The {@code froggy} script makes its own, and under {@code java -jar} a {@link WarCopyLoader} does.
 */
public final class RunningWar {
    private static final ClassLoader LOADER = RunningWar.class.getClassLoader();

    private RunningWar() {}

    /** The loader to start again with. Empty if this is a copy already, or the temporary folder has no room. */
    public static Optional<ClassLoader> copy() {
        // The JDK looks for these on its class path at their first use, and the WAR declares one.
        FileSystemProvider.installedProviders();
        try {
            return isCopy() ? Optional.empty() : Optional.of(new WarCopyLoader(System.getProperty("java.class.path")));
        } catch (IOException noRoom) {
            return Optional.empty();
        }
    }

    static boolean isCopy() {
        // The WarCopyLoader's own class came from the original WAR, so only the JDK's types can name it here.
        return LOADER instanceof Supplier || LOADER.equals(ClassLoader.getSystemClassLoader());
    }

    /** The caller must not close it. */
    static JarFile open() {
        if (LOADER instanceof Supplier<?> copy) {
            return (JarFile) copy.get();
        }
        try {
            // The JDK keeps open each jar that a URL has read, so a build can then delete the script's copies.
            for (URL manifest : Collections.list(ClassLoader.getSystemResources(JarFile.MANIFEST_NAME))) {
                manifest.openStream().close();
            }
            return ((JarURLConnection)
                            ClassLoader.getSystemResource("WEB-INF/web.xml").openConnection())
                    .getJarFile();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
