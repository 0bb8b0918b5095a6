package froggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands as {@code java -jar}, against a Froggy under a context path. */
class ClientCommandsIT {
    @TempDir
    private static Path folder;

    private static ServerProcess server;
    private static String url;

    @BeforeAll
    static void start() {
        server = ServerProcess.start(folder, "--context-path", "/pond");
        url = server.site().base().toString();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aFroggyPassesTheCheck() throws Exception {
        Invocation check = froggy("check", url, "--time-limit=150");

        assertThat(check.out()).contains(" passed, 0 failed, 0 skipped.");
        assertThat(check.exitCode()).isZero();
    }

    @Test
    void runsListsAndExportsAProgram() throws Exception {
        Files.writeString(folder.resolve("zoe.frog"), "(set-mood \"très content\") (sleep 600)");

        String started = froggy("run", "zoe.frog", "--server", url).out();
        assertThat(started).startsWith("Started \"zoe\": " + url);
        String programUrl = started.substring(started.indexOf(url)).strip();
        assertThat(froggy("status", "--server", url).out()).containsPattern("(?m)^zoe +très content$");
        Invocation export = froggy("export", "site", "--server", url);
        assertThat(export.exitCode()).isZero();

        Path site = folder.resolve("site");
        Element status = Jsoup.parse(site.resolve("status.html").toFile());
        assertThat(status.select("link[rel=stylesheet][href]")).isNotEmpty();
        String page = status.expectFirst("a:contains(zoe)").attr("href");
        assertThat(Files.readString(site.resolve(page))).contains("très content");
        // Every step of every program is a page, and they would use up --max-pages.
        assertThat(server.site().get(programUrl).body()).contains("step.html?id=");
        assertThat(export.out()).contains("Fetched program.html").doesNotContain("step.html");
        try (Stream<Path> files = Files.list(site)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".html")).toList()) {
                assertThat(localLinks(file))
                        .allSatisfy(link -> assertThat(site.resolve(link)).isRegularFile());
            }
        }
    }

    @Test
    void knowsItsVersionAndItsExitCodes() throws Exception {
        assertThat(froggy("--version").out()).matches("Froggy \\d+\\.\\d+\\.\\d+\\R");
        assertThat(froggy("run", "missing.frog"))
                .isEqualTo(Invocation.failure("missing.frog: No such file or directory"));
        assertThat(froggy("leap").exitCode()).isEqualTo(2);
    }

    private static List<String> localLinks(Path page) throws IOException {
        return Jsoup.parse(page.toFile()).select("[href], [src]").stream()
                .map(element -> (element.attr("href") + element.attr("src")).replaceFirst("#.*", ""))
                .filter(link -> !link.isEmpty() && !link.contains(":"))
                .toList();
    }

    private static Invocation froggy(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(ServerProcess.java(), "-jar", ServerProcess.war().toString()));
        command.addAll(List.of(args));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            return new Invocation(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
