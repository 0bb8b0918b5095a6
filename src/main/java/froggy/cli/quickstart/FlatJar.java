package froggy.cli.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The WAR as one plain, uncompressed jar, with its classes and those of its libraries at the top. The JVM can archive
 * only classes that are on its own class path, which a WAR's are not.
 */
public final class FlatJar {
    static final String NAME = "froggy-flat.jar";

    private static final String CLASSES = "WEB-INF/classes/";
    private static final String SERVICES = "META-INF/services/";

    private final ZipOutputStream out;
    private final Set<String> written = new HashSet<>();
    private final Map<String, String> services = new LinkedHashMap<>();

    private FlatJar(ZipOutputStream out) {
        this.out = out;
    }

    /**
     * The flat jar that this JVM runs from, if it does. Asking for it puts it in the JDK's cache of open jars, where
     * resources are found from then on, even if a later build deletes the file.
     */
    public static Optional<JarFile> inUse() {
        URL self = FlatJar.class.getResource("FlatJar.class");
        if (self == null || !self.getPath().contains("/" + NAME + "!/")) {
            return Optional.empty();
        }
        try {
            return Optional.of(((JarURLConnection) self.openConnection()).getJarFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void write(Path war, Path jar) throws IOException {
        try (JarFile source = new JarFile(war.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            new FlatJar(out).addWar(source, jar.resolveSibling("library.jar"));
        }
    }

    /** Of two files with one name the first stays, so the manifest is the WAR's. */
    private void addWar(JarFile war, Path temporary) throws IOException {
        for (JarEntry entry : war.stream().toList()) {
            String name = entry.getName();
            if (name.startsWith(CLASSES)) {
                add(name.substring(CLASSES.length()), read(war, entry));
            } else if (!isLibrary(entry) && !isLauncher(entry)) {
                add(name, read(war, entry));
            }
        }
        for (JarEntry library : war.stream().filter(FlatJar::isLibrary).toList()) {
            Files.copy(war.getInputStream(library), temporary, StandardCopyOption.REPLACE_EXISTING);
            addLibrary(temporary);
        }
        for (Map.Entry<String, String> service : services.entrySet()) {
            add(service.getKey(), service.getValue().getBytes(UTF_8));
        }
    }

    private static boolean isLibrary(JarEntry entry) {
        return entry.getName().startsWith("WEB-INF/lib") && entry.getName().endsWith(".jar");
    }

    private static boolean isLauncher(JarEntry entry) {
        return entry.getName().startsWith("org/springframework/")
                || entry.getName().startsWith(SERVICES);
    }

    /** Takes the classes that are meant for this version of Java, and gathers the providers of each service. */
    private void addLibrary(Path file) throws IOException {
        int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
        try (JarFile library = new JarFile(file.toFile(), false, mode, Runtime.version())) {
            for (JarEntry entry : library.versionedStream()
                    .filter(each -> !each.isDirectory())
                    .toList()) {
                if (entry.getName().startsWith(SERVICES)) {
                    services.merge(entry.getName(), new String(read(library, entry), UTF_8) + "\n", String::concat);
                } else {
                    add(entry.getName(), read(library, entry));
                }
            }
        }
    }

    private static byte[] read(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    private void add(String name, byte[] content) throws IOException {
        if (name.isEmpty() || !written.add(name)) {
            return;
        }
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        out.putNextEntry(entry);
        out.write(content);
    }
}
