package froggy.console.files;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.Postgres;
import froggy.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderIT {
    @Test
    void aNodeOfAClusterDoesNotServeItsDataFolder(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("record.txt"), "private");
        Files.writeString(folder.resolve("notes.txt"), "public");
        String url = Postgres.shared().newSchema();

        try (ServerProcess node =
                ServerProcess.start(folder, "--database-url", url, "--data-dir", "data", "--htdocs", ".")) {
            assertThat(node.site().get("notes.txt").body()).isEqualTo("public");
            assertThat(node.site().get("data/record.txt").statusCode()).isEqualTo(404);
        }
    }
}
