package froggy.cli.serve;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.json.Json;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.io.Writer;
import java.net.SocketException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starting and stopping. */
class ServeIT {
    @TempDir
    Path folder;

    @Test
    void saysInOneLineWhyItCannotStartAndStopsCleanlyOnSigterm() throws IOException {
        ServerProcess first = new ServerProcess(folder);
        first.builder().environment().remove("FROGGY_ADMIN_PASSWORD");
        try (ServerProcess server = first.launch().ready()) {
            await().until(() -> server.output().contains("sign in as admin with the password"));
            assertThat(server.output()).contains(server.site().base() + "status.html", "add --listen 0.0.0.0");

            assertFails(1, "Port " + server.port() + " is already in use", "--port", "" + server.port());
            assertFails(
                    1, "Another Froggy server is using " + folder.toRealPath().resolve("froggy-data"));
            assertFails(2, "The setting max-programs is wrong", "--max-programs", "many");

            String body = Json.write(program("in flight", sleep(999)));
            try (RawHttp upload = RawHttp.to(server.port()).write(RawHttp.post(body.length()) + "{")) {
                await().until(() -> server.site().metric("froggy_uploads") == 1);
                server.process().destroy();
                await().until(() -> !takesNewRequests(server.port()));

                assertThat(upload.write(body.substring(1)).read().status()).isEqualTo(200);
            }
            assertThat(server.exitCode()).isZero();
            assertThat(server.output()).doesNotContain("SEVERE", "WARNING");
            assertThat(folder.resolve("temp")).isEmptyDirectory();
            assertThat(folder.resolve("froggy-data/froggy.db-wal")).doesNotExist();
        }
    }

    private static boolean takesNewRequests(int port) throws IOException {
        try (RawHttp wire = RawHttp.to(port)) {
            return wire.socket().isConnected();
        } catch (SocketException refused) {
            return false;
        }
    }

    private void assertFails(int exitCode, String message, String... arguments) {
        try (ServerProcess server = new ServerProcess(folder, arguments).launch()) {
            assertThat(server.exitCode()).isEqualTo(exitCode);
            assertThat(server.output().lines().filter(line -> !line.endsWith("--help.")))
                    .singleElement()
                    .asString()
                    .startsWith(message);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void restartsAndStopsWhenToldOnATerminalWhateverBecomesOfItsWar() throws IOException {
        Path war = Files.copy(ServerProcess.war(), folder.resolve("copy.war"));
        ServerProcess fromCopy = new ServerProcess(folder);
        fromCopy.builder()
                .command()
                .replaceAll(word -> word.equals(ServerProcess.war().toString()) ? "copy.war" : word);
        try (ServerProcess server = fromCopy.onTerminal().launch().ready();
                Writer keyboard = server.process().outputWriter()) {
            Site site = server.site();
            assertThat(folder.resolve("temp")).as("what kill -9 would leave").isEmptyDirectory();
            Files.write(war, new byte[(int) Files.size(war)]);
            site.run(program("Ada", hop(site.port()), mood("back"), sleep(999)));
            await().until(() -> site.moods().contains("Ada: back"));
            Files.delete(war);

            keyboard.append("restart\n").flush();
            await().until(() -> server.output().contains("Restarted."));
            HttpResponse<String> health = site.get("health");
            assertThat(health.statusCode()).isEqualTo(200);
            assertThat(site.moods()).containsExactly("Ada: back");
            assertThat(site.metric("froggy_arrivals_total")).isZero();
            for (String page : List.of("status.html", "assets/froggy.css", "new.html?example=moods.frog")) {
                assertThat(site.get(page).statusCode()).as(page).isEqualTo(200);
            }
            assertThat(site.get("new.html").body()).contains("moods.frog");

            keyboard.append("stop\n").flush();
            assertThat(server.exitCode()).isZero();
            assertThat(server.output()).doesNotContain("SEVERE", "WARNING");
            assertThat(Files.list(folder.resolve("temp"))).isEmpty();
        }
    }
}
