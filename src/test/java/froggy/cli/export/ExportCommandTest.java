package froggy.cli.export;

import static froggy.cli.ScriptedServer.http;
import static froggy.cli.ScriptedServer.json;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.cli.Invocation;
import froggy.cli.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @AutoClose
    private final ScriptedServer server = new ScriptedServer();

    @TempDir
    private Path folder;

    @Test
    void savesPagesAndStylesWithLinksThatWorkFromDisk() throws IOException {
        page(
                "status.html",
                "<link rel=stylesheet href='assets/v1/site.css?v=2' crossorigin><h1>Zoë</h1>"
                        + "<script data-live-only src=assets/live.js></script><form data-live-only><a href=x>x</a></form>"
                        + links("?tab=history&amp;q=a b", "program.html?id=7#now", "./", "#top", "admin/"));
        page("status.html?tab=history&q=a%20b", links("/pond/status.html", server.url() + "pond/program.json?id=7"));
        page("program.html?id=7", "seven");
        server.on("/pond/program.json?id=7", json("{\"name\":\"<a href=x>\"}"));
        server.on("/pond/", http(302, "text/html", "", "Location: /pond/status.html"));
        server.on("/pond/admin/", http(401, "text/html", "who?"));
        server.on(
                "/pond/assets/v1/site.css?v=2",
                http(200, "text/css", "a{b:url( '../frog.svg' );c:url(\"data:image/svg+xml,<a b='(c)'/>\")}"));
        server.on("/pond/assets/frog.svg", http(200, "image/svg+xml", "<svg/>"));

        Invocation export = export();

        assertThat(export.out())
                .contains("Fetched program.html?id=7\n", "Skipped admin/ (HTTP 401)\n")
                .endsWith("Saved 6 files. Open " + saved("status.html") + "\n");
        assertThat(hrefs("status.html"))
                .containsExactly(
                        "assets/site-v-2.css",
                        "status-tab-history-q-a-20b.html",
                        "program-id-7.html#now",
                        "status.html",
                        "#top");
        assertThat(hrefs("status-tab-history-q-a-20b.html")).containsExactly("status.html", "program-id-7.json");
        assertThat(Files.readString(saved("status.html")))
                .contains("<meta charset=\"UTF-8\">", "Zoë")
                .doesNotContain("script", "form", "crossorigin");
        assertThat(saved("program-id-7.json")).hasContent("{\"name\":\"<a href=x>\"}");
        assertThat(saved("assets/site-v-2.css"))
                .hasContent("a{b:url( '../assets/frog.svg' );c:url(\"data:image/svg+xml,<a b='(c)'/>\")}");
    }

    @Test
    void staysOnTheServerAndUnderItsContextPath() throws IOException {
        try (ScriptedServer other = new ScriptedServer()) {
            page("status.html", links(other.url(), "../x", "/pondering", "%2e%2e/x", "..;/x", "..\\x", "away"));
            server.on("/pond/away", http(302, "text/html", "", "Location: " + other.url()));

            assertThat(export().exitCode()).isZero();
            assertThat(server.targets()).containsExactly("/pond/status.html", "/pond/away");

            assertThat(other.targets()).isEmpty();
            assertThat(hrefs("status.html")).containsExactly(other.url());
        }
    }

    @Test
    void givesEveryPageASafeNameOfItsOwn() throws IOException {
        String[] targets = {"p?a", "p?A", "p?a/", "?../../up", "nul", "deep/er/.hidden", "p?" + "x".repeat(300)};
        page("status.html", links(targets));
        Stream.of(targets).forEach(target -> page(target.startsWith("?") ? "status.html" + target : target, "hi"));

        export();

        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> saved("").relativize(file).toString()))
                    .containsExactlyInAnyOrder(
                            "status.html",
                            "p-a.html",
                            "p-A-2.html",
                            "p-a-3.html",
                            "status-..-..-up.html",
                            "_nul.html",
                            "index.html",
                            "p-" + "x".repeat(78) + ".html");
        }
    }

    @Test
    void stopsAtTheLimitAndLeavesNoDeadLinks() throws IOException {
        page("status.html", links("a.html", "b.html"));
        page("a.html", links("c.html") + "<img src=frog.png>");
        server.on("/pond/frog.png", http(200, "image/png", "png"));

        assertThat(export("--max-pages=2").out()).contains("Left out 2 more links; --max-pages raises the limit of 2.");
        assertThat(hrefs("status.html")).containsExactly("a.html");
        assertThat(saved("assets/frog.png")).hasContent("png");
    }

    @Test
    void overwritesOnlyWithForceAndNeverThroughALink() throws IOException {
        page("status.html", links("a.html"));
        page("a.html", "new");
        Path outside = Files.writeString(folder.resolve("outside"), "mine");
        Files.createDirectory(saved(""));
        Files.createSymbolicLink(saved("a.html"), outside);

        assertThat(export().err()).isEqualTo(saved("a.html") + " exists already; --force overwrites it\n");
        assertThat(saved("status.html")).doesNotExist();
        assertThat(export("--force").exitCode()).isZero();
        assertThat(saved("a.html")).content().contains("new");
        assertThat(outside).hasContent("mine");

        Files.createSymbolicLink(saved("assets"), folder);
        assertThat(export("--force").err()).startsWith(saved("assets") + " is in the way");
    }

    @Test
    void writesNothingWithoutAStatusPage() {
        assertThat(export()).isEqualTo(Invocation.failure(server.url() + "pond/status.html answered HTTP 404"));
        assertThat(folder).isEmptyDirectory();
    }

    private Invocation export(String... options) {
        Stream<String> usual = Stream.of("export", saved("").toString(), "--server", server.url() + "pond");
        return Invocation.of(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
    }

    private void page(String target, String html) {
        server.on("/pond/" + target, http(200, "text/html;charset=UTF-8", html));
    }

    private static String links(String... hrefs) {
        return Stream.of(hrefs).map(href -> "<a href='" + href + "'>link</a>").collect(Collectors.joining());
    }

    private Path saved(String name) {
        return folder.resolve("site").resolve(name);
    }

    private List<String> hrefs(String name) throws IOException {
        return Jsoup.parse(saved(name).toFile()).select("[href]").eachAttr("href");
    }
}
