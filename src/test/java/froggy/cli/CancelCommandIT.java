package froggy.cli;

import static froggy.cli.Invocation.failure;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code froggy cancel} from a shell, against {@code serve} with a password that is not ASCII. */
@EnabledOnOs(OS.LINUX)
class CancelCommandIT {
    private static final String PASSWORD = "grün:蛙";

    @TempDir
    static Path folder;

    private static Shell shell;
    private static ServerProcess server;

    @BeforeAll
    static void start() {
        shell = new Shell(folder);
        server = new ServerProcess(folder);
        // This JVM's own locale may be unable to pass the password on.
        String octal = "gr\\303\\274n:\\350\\233\\231";
        String script = "FROGGY_ADMIN_PASSWORD=$(printf '" + octal + "') exec \"$@\"";
        server.builder().command().addAll(0, List.of("sh", "-c", script, "sh"));
        server.launch().ready();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String cancel(Object address, String arguments) {
        return "LC_ALL=C.UTF-8 \"$JAVA\" -XX:TieredStopAtLevel=1 -jar \"$WAR\" cancel -s " + address + " " + arguments;
    }

    private static Invocation signedIn(Object address, String arguments) throws IOException {
        return shell.run("FROGGY_ADMIN_PASSWORD=" + PASSWORD + " " + cancel(address, arguments));
    }

    @Test
    void cancelsTheMatchesThatAreHereAndThoseThatArrive() throws IOException {
        String name = "Zoë & co+1";
        server.site().run(program(name, sleep(999)));
        server.site().run(program(name, sleep(999)));
        server.site().run(program("Zoë", sleep(999)));

        Invocation cancel = signedIn(server.port(), "--name '" + name + "' --sender 127.0.0.1 --for 600");
        server.site().post(program(name, sleep(999)));

        assertThat(cancel.exitCode()).isZero();
        assertThat(cancel.out()).startsWith("Cancelled 2 running and discarded 0 stranded.\nMatches that arrive in");
        assertThat(server.site().moods()).singleElement().asString().startsWith("Zoë: ");
    }

    @Test
    void asksOnATerminalAndDoesNotShowWhatIsTyped() throws IOException {
        Invocation cancel = shell.run("""
                { until grep -q 'Password of admin at' out.txt; do sleep 0.1; done; echo '%s'; } |
                  script --quiet --return --command '%s' /dev/null
                """.formatted(PASSWORD, cancel(server.port(), "--name nobody")));

        assertThat(cancel.exitCode()).isZero();
        assertThat(cancel.out()).contains("No program here matches.", "--for").doesNotContain(PASSWORD);
    }

    @Test
    void saysWhatToDoWithoutTheRightPassword() throws IOException {
        assertThat(shell.run(cancel(server.port(), "--name Ada </dev/null")).err())
                .startsWith("Expected the password of admin. Set FROGGY_ADMIN_PASSWORD");
        assertThat(signedIn(server.port(), "--name Ada --user keeper"))
                .isEqualTo(failure(server.site().base() + " did not accept that password for the user keeper"));
    }

    @Test
    void reportsWhatWasTooLateOrNotSavedAndAServerWithoutTheRoute() throws IOException {
        try (ScriptedServer other = new ScriptedServer()) {
            other.on(
                    "/api/programs/cancel",
                    ScriptedServer.json("{\"cancelled\":0,\"discarded\":3,\"sending\":1,\"saved\":false}"),
                    ScriptedServer.http(405, "text/plain", "no"));

            Invocation partly = signedIn(other.url(), "--name Ada");

            assertThat(partly.out()).contains("discarded 3 stranded", "Too late for 1", "add --for");
            assertThat(partly.err()).contains("a crash would undo this");
            assertThat(signedIn(other.url(), "--name Ada").err()).contains("It is an older Froggy");
        }
    }

    @Test
    void wrongUsageNeverRepeatsAPassword() {
        assertThat(Invocation.of("cancel").err()).startsWith("Expected --name, --sender or both\n");
        assertThat(Invocation.of("cancel", "--name=Ada", "--sender=").err()).startsWith("Expected an IP address");
        for (String mistake : List.of("--password SECRET", "--user admin:SECRET", "-s admin:SECRET@localhost")) {
            Invocation wrong = Invocation.of(("cancel --name Ada " + mistake).split(" "));

            assertThat(wrong.exitCode()).isEqualTo(2);
            assertThat(wrong.err()).doesNotContain("SECRET");
        }
    }
}
