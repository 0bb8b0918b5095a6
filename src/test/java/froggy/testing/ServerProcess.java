package froggy.testing;

import static froggy.testing.Waits.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The built WAR as a process of its own: {@code java -jar froggy.war serve}, in a folder of the test's. */
public final class ServerProcess implements AutoCloseable {
    public static final String PASSWORD = "lily-pad";

    private final ProcessBuilder builder;
    private final Path output;
    private final int port = Ports.free();
    private final String contextPath;
    private Process process;

    /** The arguments that begin with {@code -X} or {@code -D} go to the JVM. */
    public ServerProcess(Path folder, String... arguments) {
        List<String> all = Arrays.asList(arguments);
        List<String> command = new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1"));
        command.add("-Djava.io.tmpdir=" + folder.resolve("temp"));
        all.stream().filter(ServerProcess::isForJvm).forEach(command::add);
        command.addAll(List.of("-jar", war().toString(), "serve"));
        if (!all.contains("--port")) {
            command.addAll(List.of("--port", Integer.toString(port)));
        }
        all.stream().filter(argument -> !isForJvm(argument)).forEach(command::add);
        folder.resolve("temp").toFile().mkdirs();
        contextPath = all.contains("--context-path") ? all.get(all.indexOf("--context-path") + 1) : "";
        output = folder.resolve("output-" + port + ".txt");
        builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("FROGGY_"));
        builder.environment().put("FROGGY_ADMIN_PASSWORD", PASSWORD);
    }

    public static ServerProcess start(Path folder, String... arguments) {
        return new ServerProcess(folder, arguments).launch().ready();
    }

    public static Path war() {
        return Path.of(System.getProperty("test.war"));
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static boolean isForJvm(String argument) {
        return argument.startsWith("-X") || argument.startsWith("-D");
    }

    /** To change the command or the environment before a launch. */
    public ProcessBuilder builder() {
        return builder;
    }

    /** Runs it on a terminal of its own, where it takes commands. Linux only. */
    public ServerProcess onTerminal() {
        String command =
                builder.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        builder.command("script", "--quiet", "--return", "--command", command, "/dev/null");
        return this;
    }

    /** Starts the process, or starts it again on the same port and folder. */
    public ServerProcess launch() {
        try {
            process = builder.start();
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public ServerProcess ready() {
        await().until(() -> !process.isAlive() || output().contains("Froggy is running at"));
        if (!process.isAlive()) {
            throw new AssertionError("The server did not start:\n" + output());
        }
        return this;
    }

    public Process process() {
        return process;
    }

    public int port() {
        return port;
    }

    public Site site() {
        return Site.at(port, contextPath);
    }

    /** Standard output and standard error since the last launch. */
    public String output() {
        try {
            return Files.readString(output);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public int exitCode() {
        await().until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** SIGKILL. */
    public void kill() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void close() {
        kill();
    }
}
