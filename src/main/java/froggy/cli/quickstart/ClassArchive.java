package froggy.cli.quickstart;

import froggy.cli.Rehearsal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes what the {@code froggy} script starts from: a {@link FlatJar}, and a class-data archive, which holds classes
 * already parsed and verified, for the JVM to map into memory. The arguments are the WAR and an empty folder.
 */
public final class ClassArchive {
    private static final Duration STEP_TIMEOUT = Duration.ofMinutes(1);

    private ClassArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[1]);
        Path jar = folder.resolve(FlatJar.NAME);
        FlatJar.write(Path.of(args[0]), jar);
        java(jar, "-XX:DumpLoadedClassList=classes.txt", "-Djava.io.tmpdir=" + folder, Rehearsal.class.getName());
        dropPicocliLambdas(folder.resolve("classes.txt"));
        java(jar, "-Xshare:dump", "-XX:SharedClassListFile=classes.txt", "-XX:SharedArchiveFile=classes.jsa");
        // The JVM does not check the archive's content, so a power cut must not leave half of it.
        for (Path file : List.of(jar, folder.resolve("classes.jsa"))) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    /** Picocli is compiled for Java 5. Archiving a lambda of its interfaces would keep their classes out. */
    private static void dropPicocliLambdas(Path classList) throws IOException {
        List<String> kept = Files.readAllLines(classList).stream()
                .filter(line -> !(line.startsWith("@lambda-proxy") && line.contains("picocli")))
                .toList();
        Files.write(classList, kept);
    }

    /** Runs another JVM in the jar's folder, with none of the user's settings. */
    private static void java(Path jar, String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", jar.toString())
                .directory(jar.resolveSibling("").toFile())
                .inheritIO();
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(name -> name.matches("FROGGY_.*|.*JAVA.*_OPTIONS"));
        Process process = builder.start();
        try {
            if (!process.waitFor(STEP_TIMEOUT.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw new IOException("This failed: " + builder.command());
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
