package froggy.cli;

import static froggy.cli.Invocation.failure;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import froggy.server.config.LocaleText;
import froggy.testing.Logins;
import froggy.testing.Ports;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code java -jar} from a shell in the C locale, on a WAR whose web.xml has been edited, with outputs that fail. */
@EnabledOnOs(OS.LINUX)
class ShellUseIT {
    private static final int PORT = Ports.free();
    private static final String FROGGY = "\"$JAVA\" -XX:TieredStopAtLevel=1 -jar edited.war ";

    @TempDir
    static Path folder;

    private static Shell shell;
    private static Process server;
    private static Site site;

    @BeforeAll
    static void start() throws IOException {
        editWebXml(Map.of("port", "" + PORT, "data-dir", "from-web-xml", "max-programs", "5"));
        shell = new Shell(folder);
        site = Site.at(PORT, "");
        server = shell.start("export FROGGY_ADMIN_PASSWORD=grün FROGGY_MAX_PROGRAMS=3\n"
                + "export JDK_JAVA_OPTIONS=-Dfroggy.max-programs=1\n"
                + "exec " + FROGGY + "serve --max-programs '' --log-file /dev/full >/dev/full 2>log.txt");
        await().until(() -> !server.isAlive()
                || (Files.exists(folder.resolve("log.txt"))
                        && shell.read("log.txt").contains("standard output")));
        assertThat(shell.read("log.txt")).contains("Cannot write to standard output: No space left on device");
    }

    private static void editWebXml(Map<String, String> settings) throws IOException {
        try (FileSystem war =
                FileSystems.newFileSystem(Files.copy(ServerProcess.war(), folder.resolve("edited.war")))) {
            Path file = war.getPath("WEB-INF/web.xml");
            String xml = Files.readString(file);
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                xml = xml.replaceFirst(
                        "(froggy." + setting.getKey() + "</param-name>\\s*).*",
                        "$1<param-value>" + setting.getValue() + "</param-value>");
            }
            Files.writeString(file, xml);
        }
    }

    @AfterAll
    static void stop() {
        server.destroyForcibly().onExit().join();
    }

    @Test
    void serveTakesEachSettingFromTheLastSourceThatHasIt() {
        site.run(program("Ada", sleep(999)));

        assertThat(Site.detail(site.post(program("Bob")))).contains("limit of 1 programs");
        assertThat(folder.resolve("from-web-xml/froggy.db")).exists();
        assertThat(folder.resolve("froggy-data")).doesNotExist();
    }

    @Test
    void moveReadsTheSameSources() throws IOException {
        String sources = "FROGGY_DATABASE_URL=wrong JDK_JAVA_OPTIONS=-Dfroggy.database-url=java:comp/env/jdbc/froggy ";

        assertThat(shell.run(sources + FROGGY + "move --database-url ''").err())
                .contains("only a container has JNDI names");
    }

    @Test
    void takesAPasswordThatIsNotAscii() {
        Logins.assertAccepted(site, "admin", "grün");
    }

    @Test
    void warnsOnceOfAnAccessLogThatCannotBeWritten() throws IOException {
        site.get("health");
        site.get("health");

        await().untilAsserted(() ->
                assertThat(shell.read("log.txt")).containsOnlyOnce("WARNING Cannot write the --log-file /dev/full"));
    }

    @Test
    void aFailedWriteFailsTheCommand() throws IOException {
        assertThat(shell.run(FROGGY + "status --watch -s " + PORT + " >/dev/full"))
                .isEqualTo(failure("Cannot write to standard output: No space left on device"));
    }

    @Test
    void aFailedReportIsNamed() {
        Invocation check = Invocation.of("check", "" + Ports.free(), "--junit", "/dev/full");

        assertThat(check.exitCode()).isOne();
        assertThat(check.err()).startsWith("Cannot write /dev/full: ");
    }

    @Test
    void aClosedPipeEndsAWatchQuietlyWhetherOrNotThereIsMoreToWrite() throws IOException {
        String watch = "{ " + FROGGY + "status --watch --json -s " + PORT + "; echo $? >&2; }";

        assertThat(shell.run(watch + " | head -c 1")).isEqualTo(new Invocation(0, "[", "0\n"));
        assertThat(shell.run(watch + " | true")).isEqualTo(new Invocation(0, "", "0\n"));
    }

    @Test
    void inALatin1LocaleAFileGetsUtf8AndATerminalLatin1() throws IOException {
        boolean hasLocales = Files.exists(Path.of("/usr/share/i18n/charmaps"));
        assumeTrue(hasLocales || "true".equals(System.getenv("CI")), "The sources of locales are not installed");
        Files.writeString(folder.resolve("mood.frog"), "(set-mood \"é蛙\") (sleep 1)");

        // Java 17 is given the property that later versions set by themselves.
        Invocation run = shell.run(
                """
                localedef -i C -f ISO-8859-1 ./latin1
                export LOCPATH="$PWD" LC_ALL=latin1 JDK_JAVA_OPTIONS=%s
                step='%s step mood.frog'
                eval "$step" >file.txt
                script --quiet --command "$step" /dev/null </dev/null | iconv -f ISO-8859-1 -t UTF-8
                """.formatted(Runtime.version().feature() < 19 ? "-Dstdout.encoding=ISO-8859-1" : "", FROGGY));

        assertThat(shell.read("file.txt")).contains("é蛙");
        assertThat(run.out()).contains("é?");
    }

    @Test
    void saysThatTheLocaleHasSpoiltAName() throws IOException {
        assertThat(shell.run(FROGGY + "run Zoë.frog").err()).contains("the name " + LocaleText.PROBLEM);
        assertThat(shell.run(FROGGY + "serve --data-dir Música").err())
                .startsWith("The setting data-dir is wrong: the name " + LocaleText.PROBLEM);
        assertThat(shell.run("mkdir é; (cd é; \"$JAVA\" -jar \"$WAR\" run a.frog); rmdir é")
                        .err())
                .contains("working directory's name " + LocaleText.PROBLEM);
    }
}
