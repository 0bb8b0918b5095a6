package froggy.cli;

import static froggy.testing.Waits.await;

import froggy.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs shell commands in a folder, in the C locale. They go through a file, so they can hold any name whatever the
 * locale of this JVM is. {@code $WAR} is the built WAR, {@code $JAVA} starts a JVM and {@code $SCRIPT} is ./froggy.
 */
record Shell(Path folder) {

    Invocation run(String commands) throws IOException {
        Process shell = start(commands);
        try {
            await().until(() -> !shell.isAlive());
            return new Invocation(shell.exitValue(), read("out.txt"), read("err.txt"));
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
    }

    Process start(String commands) throws IOException {
        Files.writeString(folder.resolve("commands.sh"), commands);
        ProcessBuilder shell = new ProcessBuilder("sh", "commands.sh")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        shell.environment().keySet().removeIf(name -> name.matches("FROGGY_.*|LC_.*|LANG.*|JAVA_OPTS"));
        shell.environment().put("WAR", ServerProcess.war().toString());
        shell.environment().put("JAVA", ServerProcess.java());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().put("SCRIPT", Path.of("froggy").toAbsolutePath().toString());
        return shell.start();
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
