package froggy.server.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirsTest {
    private static final String HOST = "Catalina/localhost";

    @TempDir
    Path base;

    @Test
    void givesEachContextOfEachHostItsOwnFolder() {
        assertThat(new DataDirs(base, HOST, "").choose()).isEqualTo(base.resolve("froggy-data/ROOT"));
        assertThat(new DataDirs(base, HOST, "/a/b").choose()).isEqualTo(base.resolve("froggy-data/a#b"));
        assertThat(new DataDirs(base, "Catalina/pond", "").choose())
                .isEqualTo(base.resolve("froggy-data/ROOT@Catalina#pond"));
    }

    @Test
    void fallsBackUnderWorkAndStaysThereOnceItHasAStore() throws IOException {
        Path obstacle = Files.createFile(base.resolve("froggy-data"));
        Path fallback = base.resolve("work/froggy-data/ROOT");
        assertThat(new DataDirs(base, HOST, "").choose()).isEqualTo(fallback);

        Files.createDirectories(fallback);
        Files.delete(obstacle);

        assertThat(new DataDirs(base, HOST, "").choose()).isEqualTo(fallback);
    }
}
