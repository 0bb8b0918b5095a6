package froggy.cli;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import froggy.testing.Scripts;
import froggy.testing.ServerProcess;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check --run} with a server in Python, and the Gradescope autograder that uses it. */
class CheckRunIT {
    private static final Path SERVER =
            Path.of("src/test/resources/student/server.py").toAbsolutePath();
    private static final String START = "python3 '" + SERVER + "' $PORT";

    @TempDir
    private Path folder;

    @BeforeAll
    static void needsPython() throws Exception {
        Scripts.require("python3");
    }

    @Test
    void restartsAfterACrashAndNamesTheProgramThatCausedIt() throws Exception {
        Checked checked = Checked.of(folder, "--run", START + " loop", "--only=goto in a loop");

        assertThat(checked.titles("failed")).containsExactly("goto in a loop's last lap", "goto in a loop in a loop");
        assertThat(checked.titles("passed")).containsExactly("goto in a loop-k");
        assertThat(checked.flat())
                .contains("Program: (program \"Ada\" \"calm\" (loop 1 GOTO))", "exit code 3", "no rule for loop")
                .contains("Repeat: froggy check --run ")
                .doesNotContain("GET /json-status", "second try");
        assertThat(checked.isIncomplete()).isFalse();
    }

    @Test
    void saysThatACommandEndedAndWhatItPrinted() throws Exception {
        Checked checked = Checked.of(folder, "--run", "printf 'no such \\033[2Jfile\\n' >&2; exit 2");

        assertThat(checked.invocation().err())
                .startsWith("The command ended with exit code 2 before it listened on port ")
                .endsWith("Its last output:\n  no such \\u001b[2Jfile\n");
        assertThat(checked.gradescope().getString("output")).contains("exit code 2");
        assertThat(checked.invocation().exitCode()).isOne();
    }

    @Test
    void saysThatACommandNeverListenedAndEndsIt() throws Exception {
        Path pid = folder.resolve("pid");
        Checked checked =
                Checked.of(folder, "--run", "trap '' TERM; echo $$ >'" + pid + "'; sleep 600", "--time-limit=2");

        assertThat(checked.invocation().err()).contains("did not listen on port", "$PORT", "It printed nothing.");
        awaitEnd(pid);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void endsEveryProcessWhenItIsStopped(String signal) throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "there are no process groups to use");
        Files.writeString(folder.resolve("start.sh"), "(sleep 600 & echo $! >orphan); echo $$ >server; exec " + START);
        Files.writeString(folder.resolve("results.json"), "earlier");
        Shell shell = new Shell(folder);

        Process check = shell.start("exec \"$JAVA\" -XX:TieredStopAtLevel=1 -jar \"$WAR\" check --run 'sh start.sh'"
                + " --gradescope results.json");
        try {
            await().until(() -> shell.read("out.txt").contains("ok "));
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + check.pid()).start();

            awaitEnd(folder.resolve("server"));
            awaitEnd(folder.resolve("orphan"));
            await().until(() -> !check.isAlive());
        } finally {
            check.destroyForcibly();
        }
        assertThat(shell.read("out.txt")).doesNotContain("FAIL");
        assertThat(folder.resolve("results.json")).hasContent("earlier");
    }

    /** A process that has ended but has not been reaped has no command. */
    private static void awaitEnd(Path pidFile) throws IOException {
        long pid = Long.parseLong(Files.readString(pidFile).strip());
        await().until(() -> ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isEmpty());
    }

    @Test
    void theAutograderGradesASubmission() throws Exception {
        JsonObject results = autograde("--only status.html --points 10");

        assertThat(results.getInt("score")).as(results.toString()).isEqualTo(10);
        assertThat(results.getJsonArray("tests")).hasSize(4);
    }

    @Test
    void theAutograderLeavesValidResultsIfItsOptionsAreWrong() throws Exception {
        assertThat(autograde("--points many").getString("output")).contains("could not run");
    }

    /** Lays out the folder as Gradescope's autograder specification does, and runs the script in it. */
    private JsonObject autograde(String options) throws IOException {
        for (String name : List.of("source", "submission", "results")) {
            Files.createDirectory(folder.resolve(name));
        }
        Files.copy(ServerProcess.war(), folder.resolve("source/froggy.war"));
        Files.copy(SERVER, folder.resolve("submission/server.py"));
        Files.writeString(folder.resolve("submission/start.sh"), "python3 server.py $PORT");
        String script = Files.readString(Path.of("deploy/gradescope/run_autograder"));
        Files.writeString(folder.resolve("run_autograder"), script.replace("options=(", "options=(" + options + " "));

        Invocation run =
                new Shell(folder).run("chmod a+rx . run_autograder && PATH=\"$JAVA_HOME/bin:$PATH\" ./run_autograder");

        assertThat(run.exitCode()).isZero();
        return StudentServer.parse(Files.readString(folder.resolve("results/results.json")));
    }
}
