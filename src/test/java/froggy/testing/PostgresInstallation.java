package froggy.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** Finds PostgreSQL's server programs: on the PATH, or else the newest of Debian's, which are not on it. */
final class PostgresInstallation {
    private static final String MISSING =
            "PostgreSQL's initdb and pg_ctl are not on the PATH or in /usr/lib/postgresql";
    private static final AtomicBoolean REPORTED = new AtomicBoolean();

    private PostgresInstallation() {}

    /** The folder of the programs. */
    static Path require() {
        Optional<Path> folder = find();
        if (folder.isPresent()) {
            return folder.get();
        }
        if ("true".equals(System.getenv("CI"))) {
            throw new IllegalStateException(MISSING);
        }
        if (!REPORTED.getAndSet(true)) {
            System.err.println(MISSING + ", so the tests that need them are skipped");
        }
        throw new TestAbortedException(MISSING);
    }

    private static Optional<Path> find() {
        Stream<Path> onPath =
                Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of);
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        Stream<Path> debian = Stream.of(versions)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"));
        return Stream.concat(onPath, debian)
                .filter(folder ->
                        Files.isExecutable(folder.resolve("initdb")) && Files.isExecutable(folder.resolve("pg_ctl")))
                .findFirst();
    }
}
