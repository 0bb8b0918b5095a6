package froggy.course.check.launch;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.io.Closer;

/** A shell command, and every process that it starts. */
final class ProcessTree {
    private static final Duration TIME_TO_END = Duration.ofSeconds(2);

    /**
     * Runs the command in a process group of its own. A watcher kills that group when standard input closes, as it
     * does when the command ends and even when this JVM is killed. That reaches processes whose parents have gone.
     */
    private static final String WATCHED = """
            exec 3<&0
            ( (trap '' TERM; read -r _ <&3; kill -s KILL -- -$$) >/dev/null 2>&1 & )
            exec sh -c "$1" 3<&-
            """;

    private static final boolean HAS_GROUPS =
            Stream.of("/usr/bin/setsid", "/bin/setsid").anyMatch(file -> Files.isExecutable(Path.of(file)));

    private final Process process;
    private final Thread copier;

    /** Both of the command's outputs go to {@code output}. */
    ProcessTree(String command, int port, OutputStream output) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(inShell(command)).redirectErrorStream(true);
        builder.environment().put("PORT", String.valueOf(port));
        // Python would otherwise keep its output to itself, since this is no terminal.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        process = builder.start();
        copier = new DefaultThreadFactory("froggy-output", true)
                .newThread(
                        () -> Closer.closeQuietly(() -> process.getInputStream().transferTo(output)));
        copier.start();
    }

    private static List<String> inShell(String command) {
        if (File.separatorChar == '\\') {
            return List.of("cmd", "/c", command);
        }
        return HAS_GROUPS ? List.of("setsid", "sh", "-c", WATCHED, "sh", command) : List.of("sh", "-c", command);
    }

    /** Empty while the command runs. Once it has ended, this waits a moment for the rest of its output. */
    Optional<Integer> exitCode() {
        if (process.isAlive()) {
            return Optional.empty();
        }
        try {
            copier.join(500);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return Optional.of(process.exitValue());
    }

    /** Asks every process to end, and kills those that do not. */
    void end() {
        boolean interrupted = Thread.interrupted();
        List<ProcessHandle> all = process.isAlive()
                ? Stream.concat(Stream.of(process.toHandle()), process.descendants())
                        .toList()
                : List.of();
        all.forEach(ProcessHandle::destroy);
        try {
            process.waitFor(TIME_TO_END.toMillis(), TimeUnit.MILLISECONDS);
            all.forEach(ProcessHandle::destroyForcibly);
            Closer.closeQuietly(process.getOutputStream());
            process.waitFor(TIME_TO_END.toMillis(), TimeUnit.MILLISECONDS);
            // The output ends when the last process that shares it has gone.
            copier.join(500);
        } catch (InterruptedException again) {
            all.forEach(ProcessHandle::destroyForcibly);
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
