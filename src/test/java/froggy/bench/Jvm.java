package froggy.bench;

import froggy.testing.ClassHistogram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Readings from a running JVM, taken from outside it. */
record Jvm(BenchFixture fixture, String name, ProcessHandle process) {
    /** Without these, a profile blames the nearest safepoint instead of the line that ran. */
    static List<String> profilingOptions(BenchFixture fixture) {
        return fixture.options().recordings().isPresent()
                ? List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints")
                : List.of();
    }

    double liveHeap() throws IOException, InterruptedException {
        return histogram().bytes();
    }

    ClassHistogram histogram() throws IOException, InterruptedException {
        return ClassHistogram.parse(jcmd("GC.class_histogram"));
    }

    /** Needs Linux. */
    long threads() throws IOException {
        return countInProc("task");
    }

    /** Needs Linux. */
    long descriptors() throws IOException {
        return countInProc("fd");
    }

    private long countInProc(String folder) throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("/proc", Long.toString(process.pid()), folder))) {
            return entries.count();
        }
    }

    /** The share of one core that the process uses in the next second. */
    double coreShare() {
        double before = cpuSeconds();
        Stopwatch watch = Stopwatch.start();
        watch.sleepUntil(1);
        return (cpuSeconds() - before) / watch.seconds();
    }

    private double cpuSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /** The options that record a phase from the JVM's first moment, for {@link #save} to end. */
    static List<String> recordingOptions(BenchFixture fixture, String phase) {
        return fixture.options().recordings().isPresent()
                ? List.of("-XX:StartFlightRecording=settings=profile,name=" + phase)
                : List.of();
    }

    /** With {@code --jfr}, records until the result is closed. */
    AutoCloseable record(String phase) throws IOException, InterruptedException {
        if (fixture.options().recordings().isPresent()) {
            jcmd("JFR.start", "name=" + phase, "settings=profile");
        }
        return () -> save(phase);
    }

    /** With {@code --jfr}, ends a recording and leaves it as NAME-PHASE.jfr. */
    void save(String phase) throws IOException, InterruptedException {
        Optional<Path> folder = fixture.options().recordings();
        if (folder.isEmpty()) {
            return;
        }
        Path file = Files.createDirectories(folder.get()).resolve(name + "-" + phase + ".jfr");
        Files.deleteIfExists(file);
        String answer = jcmd("JFR.stop", "name=" + phase, "filename=\"" + file + "\"");
        if (!Files.exists(file)) {
            throw new IOException("No recording was written: " + answer);
        }
    }

    private String jcmd(String... words) throws IOException, InterruptedException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        List<String> command = new ArrayList<>(List.of(jcmd.toString(), Long.toString(process.pid())));
        command.addAll(List.of(words));
        return fixture.output(command.toArray(String[]::new));
    }
}
