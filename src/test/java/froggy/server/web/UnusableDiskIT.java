package froggy.server.web;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a real process says when its folders cannot be used. */
@EnabledOnOs(OS.LINUX)
class UnusableDiskIT {
    @TempDir
    Path folder;

    @Test
    void namesATempFolderThatIsMissing() {
        Path missing = folder.resolve("missing");
        try (ServerProcess server = new ServerProcess(folder, "-Dorg.sqlite.tmpdir=" + missing).launch()) {
            assertThat(server.exitCode()).isEqualTo(1);
            assertThat(server.output())
                    .contains("temp folder " + missing + " (No such file or directory)", "-Dorg.sqlite.tmpdir=FOLDER");
        }
    }

    @Test
    void namesAFileThatItMayNotWrite() throws IOException {
        Path store = Files.createDirectory(folder.resolve("froggy-data")).resolve("froggy.db");
        Files.setPosixFilePermissions(Files.createFile(store), PosixFilePermissions.fromString("r--r--r--"));
        try (ServerProcess server = new ServerProcess(folder)) {
            if (Files.isWritable(store)) {
                // Root may write anything, unless it gives that right up.
                server.builder()
                        .command()
                        .addAll(0, List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"));
            }

            assertThat(server.launch().exitCode()).isEqualTo(1);
            assertThat(server.output())
                    .contains("may not read and write " + store.toRealPath(), "chown")
                    .doesNotContain("damaged");
        }
    }

    @Test
    void aStopThatCouldNotRecordAHopSaysSoAndExitsWithOne() throws Exception {
        CompletableFuture<Void> diskIsBroken = new CompletableFuture<>();
        try (ServerProcess server = new ServerProcess(folder);
                MockPeer peer = new MockPeer((self, connection) -> {
                    self.take(connection);
                    diskIsBroken.join();
                    connection.write(RawHttp.response(200));
                })) {
            server.launch().ready().site().run(program("Ada", hop(peer.port())));
            await().until(() -> peer.posts().size() == 1);
            // This leaves room for the output, but not for one page of the store.
            Process prlimit =
                    new ProcessBuilder("prlimit", "--pid", "" + server.process().pid(), "--fsize=4000:").start();
            assertThat(prlimit.waitFor()).isZero();
            diskIsBroken.complete(null);
            await().until(() -> server.site().get("health").statusCode() == 503);

            server.process().destroy();

            assertThat(server.exitCode()).isEqualTo(1);
            assertThat(server.output()).contains("without saving its last changes", "will be in doubt: 1");
        }
    }
}
