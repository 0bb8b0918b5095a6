package froggy.docs;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.Ports;
import froggy.testing.ServerProcess;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Types each {@code sh} block of the tutorial into one shell, and expects the lines of the {@code text} block after it,
 * where three dots stand for anything. The ports are replaced by free ones, and ./froggy runs the built WAR.
 */
@DisabledOnOs(OS.WINDOWS)
class TutorialIT {
    private static final String EXIT_CODE = "The exit code was ";

    private record Step(String commands, String output) {}

    @TempDir
    Path checkout;

    @TempDir
    Path temp;

    private Path transcript;
    private Process shell;
    private int typedAt;

    @BeforeEach
    void openAShell() throws IOException {
        Path script = Files.writeString(checkout.resolve("froggy"), """
                #!/bin/sh
                exec "$JAVA" -XX:TieredStopAtLevel=1 -Djava.io.tmpdir="$TEMP" -jar "$WAR" "$@"
                """);
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
        transcript = temp.resolve("transcript.txt");
        ProcessBuilder builder = new ProcessBuilder("sh")
                .directory(checkout.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("FROGGY_"));
        builder.environment().put("JAVA", ServerProcess.java());
        builder.environment().put("WAR", ServerProcess.war().toString());
        builder.environment().put("TEMP", temp.toString());
        shell = builder.start();
    }

    @AfterEach
    void closeTheShell() {
        shell.descendants().forEach(ProcessHandle::destroyForcibly);
        shell.destroyForcibly().onExit().join();
    }

    @Test
    void everyCommandPrintsWhatThePageShows() throws IOException {
        List<Step> steps = readSteps();
        assertThat(steps).anyMatch(step -> step.commands().contains("kill -9"));

        for (Step step : steps) {
            follow(step);
        }

        assertThat(shell.descendants()).as("servers left running").isEmpty();
        assertThat(checkout.toFile().list()).containsExactly("froggy");
    }

    private static List<Step> readSteps() throws IOException {
        Map<String, String> ports = Map.of("8054", "" + Ports.free(), "8055", "" + Ports.free());
        String text = Page.read(Path.of("docs/students/tutorial.md")).text();
        Page page = new Page(Pattern.compile("805[45]").matcher(text).replaceAll(port -> ports.get(port.group())));
        List<Step> steps = new ArrayList<>();
        for (Page.CodeBlock block : page.codeBlocks()) {
            if (block.language().equals("sh")) {
                steps.add(new Step(block.code(), EXIT_CODE + 0));
            } else {
                steps.add(new Step(steps.remove(steps.size() - 1).commands(), block.code()));
            }
        }
        return steps;
    }

    private void follow(Step step) throws IOException {
        Pattern expected = linesInOrder(step.output());
        type(step.commands());
        await().untilAsserted(() -> {
            // A hop takes a moment, so look again as a reader would.
            if (step.commands().startsWith("./froggy status")
                    && !expected.matcher(printed()).find()) {
                type(step.commands());
            }
            assertThat(printed()).as(step.commands()).containsPattern(expected);
        });
    }

    /** Other lines may come between, since the servers log to the same terminal. */
    private static Pattern linesInOrder(String lines) {
        return Pattern.compile(lines.lines()
                .map(line -> "^" + Pattern.quote(line).replace("...", "\\E.*\\Q") + "$")
                .collect(Collectors.joining("(?s:.*?)", "(?m)", "")));
    }

    private void type(String commands) throws IOException {
        typedAt = Files.readString(transcript).length();
        Writer keyboard = shell.outputWriter();
        keyboard.write(commands + "echo " + EXIT_CODE + "$?\n");
        keyboard.flush();
        await().untilAsserted(() -> assertThat(printed()).as(commands).contains(EXIT_CODE));
    }

    private String printed() throws IOException {
        return Files.readString(transcript).substring(typedAt);
    }
}
