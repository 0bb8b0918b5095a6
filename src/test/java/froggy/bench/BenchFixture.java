package froggy.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Owns one scenario's processes and scratch folder, and clears them away at its end or on a signal. */
final class BenchFixture implements AutoCloseable {
    private static final int LOG_LINES = 15;

    private final String name;
    private final Path target;
    private final Options options;
    private final Path scratch;
    private final Stopwatch watch = Stopwatch.start();
    private final Deque<AutoCloseable> owned = new ArrayDeque<>();
    private final List<Path> logs = new ArrayList<>();
    private boolean closed;

    BenchFixture(String name, Path target, Options options) throws IOException {
        this.name = name;
        this.target = target;
        this.options = options;
        // A signal either stops this at the hook or waits until there is a folder to delete.
        synchronized (this) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            scratch = Files.createTempDirectory(target, "bench-" + name + "-");
            own(this::deleteScratch);
        }
    }

    static boolean isInstalled(String command) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
    }

    /** For servers that must be new in each round. The caller closes it. */
    BenchFixture forOneRound() throws IOException {
        return new BenchFixture(name, target, options);
    }

    Options options() {
        return options;
    }

    /** Maven's output folder. */
    Path target() {
        return target;
    }

    Path resource(String file) {
        return target.resolve("test-classes/bench").resolve(file);
    }

    Path scratch(String file) {
        return scratch.resolve(file);
    }

    /** A count or a time, by the kind of run. */
    int size(int full, int quick) {
        return options.quick() ? quick : full;
    }

    /** Progress goes to standard error, which leaves standard output to the table. */
    void say(String progress) {
        System.err.printf("%s, %.0f s: %s%n", name, watch.seconds(), progress);
    }

    /** Closes this when the scenario ends, before whatever was owned earlier. */
    synchronized <T extends AutoCloseable> T own(T part) {
        owned.push(part);
        return part;
    }

    /** Starts a server, whose output is shown if the scenario fails. */
    Process serve(String label, ProcessBuilder builder) throws IOException {
        Path log = scratch(label + "-" + logs.size() + ".log");
        logs.add(log);
        return start(builder, log);
    }

    /** Runs a command to its end and returns its output. */
    String output(String... command) throws IOException, InterruptedException {
        Path file = Files.createTempFile(scratch, "output", "");
        Process process = start(new ProcessBuilder(command), file);
        if (!process.waitFor(2, TimeUnit.MINUTES) || process.exitValue() != 0) {
            throw new IOException(command[0] + " failed: " + Files.readString(file));
        }
        return Files.readString(file);
    }

    private synchronized Process start(ProcessBuilder builder, Path output) throws IOException {
        if (closed) {
            throw new IOException("The benchmark is stopping");
        }
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        own(() -> kill(process));
        return process;
    }

    /** SIGKILL. */
    static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    synchronized boolean isClosed() {
        return closed;
    }

    synchronized void showLogs() {
        for (Path log : logs) {
            try {
                List<String> lines = Files.readAllLines(log);
                System.err.println("The end of " + log.getFileName() + ":");
                lines.stream().skip(Math.max(0, lines.size() - LOG_LINES)).forEach(System.err::println);
            } catch (IOException unreadable) {
                System.err.println(unreadable);
            }
        }
    }

    private void deleteScratch() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!owned.isEmpty()) {
            try {
                owned.pop().close();
            } catch (Exception failure) {
                say("could not clear up: " + failure);
            }
        }
    }
}
