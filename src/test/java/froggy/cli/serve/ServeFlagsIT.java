package froggy.cli.serve;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.Ports;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One server with nearly every flag. */
class ServeFlagsIT {
    private static final int TLS_PORT = Ports.free();
    private static final String STORE_PASSWORD = "lily-pad";

    @TempDir
    static Path folder;

    private static KeyStore keys;
    private static ServerProcess server;
    private static Site site;

    @BeforeAll
    static void start() throws Exception {
        for (String file : List.of(
                "one/both.txt",
                "two/both.txt",
                "two/lab.rkt",
                "two/style.css",
                "two/a b/index.html",
                "two/404.html",
                "one/json-status.html",
                "one/index.html",
                "one/.git/config",
                "secret.txt")) {
            write(file, file);
        }
        Files.createSymbolicLink(folder.resolve("one/out.txt"), folder.resolve("secret.txt"));
        Files.createSymbolicLink(folder.resolve("one/up"), folder);
        makeCertificate();
        Path browser = write("browser", "#!/bin/sh\necho \"$1\" >opened\n");
        browser.toFile().setExecutable(true);

        server = new ServerProcess(
                folder,
                ("--quiet --open --context-path /pond --connection-close --log-file access.log --htdocs one --htdocs two"
                                + " --mime-type rkt=text/x-racket --data-dir one/data --public-url http://localhost:1/far"
                                + " --max-programs 1 --tls-cert cert.pem --tls-key key.pem --tls-port " + TLS_PORT)
                        .split(" "));
        server.builder().environment().put("BROWSER", browser.toString());
        server.builder().environment().put("FROGGY_MAX_PROGRAMS", "2");
        server.launch();
        await().until(() ->
                Files.exists(folder.resolve("opened")) || !server.process().isAlive());
        site = server.site();
    }

    private static Path write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        return Files.writeString(folder.resolve(file), text);
    }

    private static void makeCertificate() throws Exception {
        Path store = folder.resolve("keys.p12");
        String keytool = Path.of(ServerProcess.java()).resolveSibling("keytool").toString();
        String options = "-genkeypair -alias pond -keyalg EC -dname CN=pond -ext san=ip:127.0.0.1 -storepass "
                + STORE_PASSWORD + " -keystore keys.p12";
        List<String> command =
                Stream.concat(Stream.of(keytool), Stream.of(options.split(" "))).toList();
        new ProcessBuilder(command).directory(folder.toFile()).start().waitFor();
        keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        write("cert.pem", pem("CERTIFICATE", keys.getCertificate("pond").getEncoded()));
        write(
                "key.pem",
                pem(
                        "PRIVATE KEY",
                        keys.getKey("pond", STORE_PASSWORD.toCharArray()).getEncoded()));
    }

    private static String pem(String kind, byte[] bytes) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(kind, Base64.getMimeEncoder().encodeToString(bytes));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void opensABrowserAndSaysOnlyThatPeersCannotReachIt() {
        await().untilAsserted(() -> assertThat(folder.resolve("opened")).hasContent(site.base() + "status.html"));
        assertThat(server.output()).contains("Peers cannot reach this server").doesNotContain("INFO", "is running at");
    }

    @Test
    void letsAFlagOverrideTheEnvironment() {
        assertThat(site.run(program("Ada", sleep(999))).getString("url")).startsWith("http://localhost:1/far/program");
        assertThat(Site.detail(site.post(program("Bob")))).contains("limit of 1 programs");
    }

    @Test
    void closesEachConnectionAndLogsEachRequest() throws IOException {
        try (RawHttp wire = RawHttp.to(site.port())) {
            wire.write("GET /pond/health HTTP/1.1\r\nHost: localhost\r\nUser-Agent: a \"toad\"\r\n\r\n");
            assertThat(wire.readToEnd()).contains("Connection: close");
        }

        await().untilAsserted(() -> assertThat(Files.readAllLines(folder.resolve("access.log")))
                .anyMatch(line -> line.matches(
                        "127.0.0.1 - - \\[.+] \"GET /pond/health HTTP/1.1\" 200 16 \"-\" \"a \\\\\"toad\\\\\"\"")));
    }

    @Test
    void speaksTlsOnItsExtraPort() throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        URI health = URI.create("https://127.0.0.1:" + TLS_PORT + "/pond/health");

        HttpResponse<String> response = HttpClient.newBuilder()
                .sslContext(tls)
                .build()
                .send(HttpRequest.newBuilder(health).build(), HttpResponse.BodyHandlers.ofString());

        assertThat(response.body()).contains("ok");
    }

    @ParameterizedTest
    @CsvSource({
        "both.txt, one/both.txt, text/plain",
        "style.css, two/style.css, text/css",
        "lab.rkt, two/lab.rkt, text/x-racket",
        "a%20b/, two/a b/index.html, text/html"
    })
    void servesStaticFilesFromTheFirstFolderThatHasThem(String path, String content, String type) {
        HttpResponse<String> response = site.get(path);

        assertThat(response.body()).isEqualTo(content);
        assertThat(response.headers().firstValue("Content-Type")).contains(type);
        String version = response.headers().firstValue("ETag").orElseThrow();
        for (String match :
                List.of(version, "*", "\"old\", " + version, version.substring("W/".length()) + " ,\"old\"")) {
            assertThat(site.get(path, "If-None-Match", match).statusCode())
                    .as(match)
                    .isEqualTo(304);
        }
        assertThat(site.get(path, "If-None-Match", "\"old\"", "If-None-Match", version)
                        .statusCode())
                .isEqualTo(304);
        assertThat(site.get(path, "If-None-Match", "\"old\", W/\"older\"").statusCode())
                .isEqualTo(200);
    }

    @Test
    void neverLetsStaticFilesShadowARoute() {
        assertThat(site.get("json-status.html").body()).startsWith("[");
        assertThat(site.get("").headers().firstValue("Location")).contains("status.html");
        assertThat(site.get("a%20b").headers().firstValue("Location")).contains("./a%20b/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "out.txt", "up/secret.txt", ".git/config", "data/froggy.db", "data/lock"})
    void answersWithTheOperatorsOwn404ForWhatIsMissingHiddenOrOutside(String path) {
        HttpResponse<String> response = site.get(path);

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).isEqualTo("two/404.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../secret.txt", "/%2e%2e/secret.txt", "/..%2fsecret.txt", "/..;/secret.txt", "/..%5csecret.txt"
            })
    void letsNoPathClimbOut(String path) throws IOException {
        try (RawHttp wire = RawHttp.to(site.port())) {
            assertThat(wire.write("GET /pond" + path + " HTTP/1.0\r\n\r\n")
                            .readHead()
                            .status())
                    .isIn(400, 404);
        }
    }
}
