package froggy.cli.serve;

import froggy.cli.quickstart.FlatJar;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads Froggy from a private copy of its WAR, so that the original can be replaced or removed under a running server.
 *
 * <p>The copies of the WAR and its libraries are deleted as soon as they are open. The system frees their space
 * however the process ends, and a program that clears out old temporary files cannot take them away. A
 * {@code URLClassLoader} would not do, since it opens a jar again by name for each resource.
 */
public final class WarCopyLoader extends ClassLoader implements Supplier<JarFile> {
    static {
        registerAsParallelCapable();
    }

    private final JarFile war;
    private final List<Location> classPath = new ArrayList<>();

    /** A folder of a jar, as one element of the class path. */
    private record Location(JarFile jar, String prefix) {}

    private WarCopyLoader(Path original) throws IOException {
        super(getPlatformClassLoader());
        try (InputStream in = Files.newInputStream(original)) {
            war = openCopy(in);
        }
        classPath.add(new Location(war, "WEB-INF/classes/"));
        classPath.add(new Location(war, ""));
        try {
            for (JarEntry entry : Collections.list(war.entries())) {
                if (entry.getName().startsWith("WEB-INF/lib") && entry.getName().endsWith(".jar")) {
                    classPath.add(new Location(openCopy(war.getInputStream(entry)), ""));
                }
            }
        } catch (IOException failure) {
            for (Location location : classPath) {
                location.jar().close();
            }
            throw failure;
        }
    }

    /** The WAR that {@code java -jar} was given. */
    static Path original() {
        return Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    }

    /** Empty if the temporary folder cannot take the copy. */
    public static Optional<ClassLoader> create() {
        // The JDK looks for these on its class path at their first use, and the WAR declares one.
        FileSystemProvider.installedProviders();
        try {
            return Optional.of(new WarCopyLoader(original()));
        } catch (IOException noRoom) {
            return Optional.empty();
        }
    }

    /** The copy that the calling code was loaded from, if it was: this loader's, or the script's {@link FlatJar}. */
    public static Optional<JarFile> copyInUse() {
        // The loader's own class came from the original WAR, so only the JDK's types can name it here.
        return WarCopyLoader.class.getClassLoader() instanceof Supplier<?> loader
                ? Optional.of((JarFile) loader.get())
                : FlatJar.inUse();
    }

    @Override
    public JarFile get() {
        return war;
    }

    private static JarFile openCopy(InputStream content) throws IOException {
        Path copy = Files.createTempFile("froggy", ".jar");
        try (OutputStream out = Files.newOutputStream(copy)) {
            content.transferTo(out);
        } catch (IOException failure) {
            Files.deleteIfExists(copy);
            throw failure;
        }
        return new JarFile(copy.toFile(), false, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, Runtime.version());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        Resource resource =
                find(name.replace('.', '/') + ".class").findFirst().orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = resource.open()) {
            byte[] code = in.readAllBytes();
            definePackageOnce(name.substring(0, Math.max(0, name.lastIndexOf('.'))), resource.jar);
            return defineClass(name, code, 0, code.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    private synchronized void definePackageOnce(String name, JarFile jar) throws IOException {
        if (getDefinedPackage(name) == null) {
            Manifest manifest = jar.getManifest();
            String version = manifest == null
                    ? null
                    : manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION);
            definePackage(name, null, null, null, null, version, null, null);
        }
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return find(name).findFirst().map(Resource::url).orElse(null);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(find(name).map(Resource::url).toList());
    }

    private Stream<Resource> find(String name) {
        return classPath.stream().mapMulti((location, found) -> {
            JarEntry entry = location.jar().getJarEntry(location.prefix() + name);
            if (entry != null) {
                found.accept(new Resource(location.jar(), entry));
            }
        });
    }

    /** An entry of an open jar, and the handler of a URL that reads it from there. */
    private static final class Resource extends URLStreamHandler {
        private final JarFile jar;
        private final JarEntry entry;

        Resource(JarFile jar, JarEntry entry) {
            this.jar = jar;
            this.entry = entry;
        }

        InputStream open() throws IOException {
            return jar.getInputStream(entry);
        }

        URL url() {
            try {
                return new URL("froggy", "", -1, "/" + Path.of(jar.getName()).getFileName() + "/" + entry, this);
            } catch (MalformedURLException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }

        @Override
        protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() throws IOException {
                    return open();
                }
            };
        }
    }
}
