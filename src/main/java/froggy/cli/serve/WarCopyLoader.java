package froggy.cli.serve;

import java.io.FileInputStream;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads Froggy from copies of its WAR and libraries, which are deleted as soon as they are open. The system then frees
 * their space however the process ends, and a program that clears out old temporary files cannot take them away. A
 * {@code URLClassLoader} would not do, since it opens a jar again by name for each resource.
 */
final class WarCopyLoader extends ClassLoader implements Supplier<JarFile> {
    static {
        registerAsParallelCapable();
    }

    private final JarFile war;
    private final List<JarFile> jars = new ArrayList<>();
    private final Map<String, List<Resource>> resources = new HashMap<>();

    WarCopyLoader(String original) throws IOException {
        super(getPlatformClassLoader());
        war = addCopy(new FileInputStream(original));
        for (JarEntry entry : Collections.list(war.entries())) {
            if (entry.getName().startsWith("WEB-INF/lib") && entry.getName().endsWith(".jar")) {
                addCopy(war.getInputStream(entry));
            }
        }
        String version = getClass().getPackage().getImplementationVersion();
        definePackage("froggy.cli", null, null, null, null, version, null, null);
    }

    private JarFile addCopy(InputStream content) throws IOException {
        Path copy = Files.createTempFile("froggy", ".jar");
        try (content;
                OutputStream out = Files.newOutputStream(copy)) {
            content.transferTo(out);
        } catch (IOException failure) {
            Files.delete(copy);
            for (JarFile opened : jars) {
                opened.close();
            }
            throw failure;
        }
        JarFile jar = new JarFile(copy.toFile(), false, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, Runtime.version());
        jars.add(jar);
        jar.versionedStream()
                .forEach(entry -> resources
                        .computeIfAbsent(entry.getName().replace("WEB-INF/classes/", ""), name -> new ArrayList<>())
                        .add(new Resource(jar, entry)));
        return jar;
    }

    @Override
    public JarFile get() {
        return war;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        URL file = findResource(name.replace('.', '/') + ".class");
        if (file == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = file.openStream()) {
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return resources.containsKey(name) ? findResources(name).nextElement() : null;
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(resources.getOrDefault(name, List.of()).stream()
                .map(Resource::url)
                .toList());
    }

    /** An entry of an open jar, and the handler of a URL that reads it from there. */
    private static final class Resource extends URLStreamHandler {
        private final JarFile jar;
        private final JarEntry entry;

        Resource(JarFile jar, JarEntry entry) {
            this.jar = jar;
            this.entry = entry;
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
                    return jar.getInputStream(entry);
                }
            };
        }
    }
}
