package froggy.cli;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.Json;
import froggy.testing.Server;
import froggy.testing.Site;
import froggy.testing.Wire;
import java.io.IOException;
import java.io.Writer;
import java.net.SocketException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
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
        Server first = new Server(folder);
        first.builder().environment().remove("FROGGY_ADMIN_PASSWORD");
        try (Server server = first.launch().ready()) {
            await().until(() -> server.output().contains("sign in as admin with the password"));
            assertThat(server.output()).contains(server.site().base() + "status.html", "add --listen 0.0.0.0");

            assertFails(1, "Port " + server.port() + " is already in use", "--port", "" + server.port());
            assertFails(
                    1, "Another Froggy server is using " + folder.toRealPath().resolve("froggy-data"));
            assertFails(2, "The setting max-programs is wrong", "--max-programs", "many");

            String body = Json.write(program("in flight", sleep(999)));
            try (Wire upload = Wire.to(server.port()).write(Wire.post(body.length()) + "{")) {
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
        try (Wire wire = Wire.to(port)) {
            return wire.socket().isConnected();
        } catch (SocketException refused) {
            return false;
        }
    }

    private void assertFails(int exitCode, String message, String... arguments) {
        try (Server server = new Server(folder, arguments).launch()) {
            assertThat(server.exitCode()).isEqualTo(exitCode);
            assertThat(server.output().lines().filter(line -> !line.endsWith("--help.")))
                    .singleElement()
                    .asString()
                    .startsWith(message);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void restartsAndStopsWhenToldOnATerminal() throws IOException {
        Server onTerminal = new Server(folder);
        String command = onTerminal.builder().command().stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));
        onTerminal.builder().command(List.of("script", "--quiet", "--return", "--command", command, "/dev/null"));
        try (Server server = onTerminal.launch().ready();
                Writer keyboard = server.process().outputWriter()) {
            Site site = server.site();
            site.run(program("Ada", sleep(999)));

            keyboard.append("restart\n").flush();
            await().until(() -> server.output().contains("Restarted."));
            HttpResponse<String> health = site.get("health");
            assertThat(health.statusCode()).isEqualTo(200);
            assertThat(site.moods()).containsExactly("Ada: new");
            assertThat(site.metric("froggy_arrivals_total")).isZero();

            keyboard.append("stop\n").flush();
            assertThat(server.exitCode()).isZero();
            assertThat(server.output()).doesNotContain("SEVERE", "WARNING");
            assertThat(Files.list(folder.resolve("temp"))).isEmpty();
        }
    }
}
