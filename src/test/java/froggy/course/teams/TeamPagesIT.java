package froggy.course.teams;

import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.cli.Invocation;
import froggy.cli.Quirk;
import froggy.cli.StudentServer;
import froggy.testing.Browser;
import froggy.testing.Legibility;
import froggy.testing.MockPeer;
import froggy.testing.Ports;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One weekend on the instructor's server, in order: partners with a faulty server, a dead server, and none. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TeamPagesIT {
    private static final String[] ADMIN = {
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString(("admin:" + ServerProcess.PASSWORD).getBytes(UTF_8))
    };
    private static final Duration LONGEST_CHECK = Duration.ofMinutes(5);

    @TempDir
    static Path folder;

    @AutoClose
    private static StudentServer student;

    @AutoClose
    private static ServerProcess server;

    @AutoClose
    private static Browser browser;

    private static Site site;

    @BeforeAll
    static void start() throws IOException {
        student = new StudentServer(Quirk.WRONG_MIME_TYPE);
        Files.writeString(folder.resolve("roster.csv"), """
                Student,ID,SIS User ID,SIS Login ID,Section,Server,Email,Hops (501)
                    Points Possible,,,,,,,10.00
                "Aulne, Zoé",11,007,secret-zoe,S1,%1$s,secret@example.edu,9.25
                "<i>Birch, Bo",12,008,secret-bo,S1,%1$s,,
                "Cedar, Cy",13,009,secret-cy,S1,%2$d,,
                "Dogwood, Di",14,010,secret-di,S1,n/a,,
                """.formatted(student.url(), Ports.free()));
        server = ServerProcess.start(
                folder, "--roster=roster.csv", "--callback=" + Ports.free(), "--gradebook-weights=check=84,uptime=16");
        site = server.site();
        browser = new Browser(folder.resolve("profile"));
    }

    private static List<JsonObject> teams() {
        return Site.json(site.get("api/class/teams", ADMIN)).asJsonArray().getValuesAs(JsonObject.class);
    }

    private static String page(int row) {
        return teams().get(row)
                .getString("page")
                .substring(site.base().toString().length());
    }

    private static HttpResponse<String> post(String path, String... headers) {
        return site.send("POST", path, new byte[0], headers);
    }

    @Test
    @Order(1)
    void theAdministratorAloneGetsEachRowsLink() {
        assertThat(teams()).extracting(team -> String.join(" ", team.keySet())).containsOnly("name server page check");
        assertThat(teams()).hasSize(4).allMatch(team -> team.isNull("check"));
        assertThat(site.get("teams.csv", ADMIN).body())
                .startsWith("\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Email,server,page\r\n")
                .contains("secret@example.edu," + student.url() + "," + site.base() + page(0) + "\r\n");
        assertThat(Stream.of("teams.html", "teams.csv", "gradebook.csv", "api/class/teams")
                        .map(site::get))
                .allMatch(response -> response.statusCode() == 401);
        assertThat(Stream.of("teams.html?action=check-everyone", "api/class/teams/check", "api/class/teams/replace")
                        .map(TeamPagesIT::post))
                .allMatch(response -> response.statusCode() == 401);
        assertThat(Stream.of("team.html", "team.html?key=", page(0) + "0").map(site::get))
                .allMatch(response -> response.statusCode() == 404);
    }

    @Test
    @Order(2)
    void aCheckGoesOnlyToTheRowsAddress() throws IOException {
        try (MockPeer other = new MockPeer((peer, wire) -> peer.take(wire))) {
            String aimed = "server=127.0.0.1:" + other.port();
            assertThat(site.send("POST", page(2) + "&" + aimed, aimed.getBytes(UTF_8))
                            .statusCode())
                    .isEqualTo(303);
            await().atMost(LONGEST_CHECK).until(() -> !teams().get(2).isNull("check"));
            assertThat(other.requests()).isEmpty();
        }
        assertThat(teams().get(2).get("check").toString())
                .startsWith("{\"result\":\"unreachable\",\"score\":null,\"at\":");
        assertThat(site.get(page(3)).body()).contains("stands in place of an address");
        assertThat(post(page(3)).statusCode()).isEqualTo(409);
    }

    @Test
    @Order(3)
    void theButtonRunsACheckThatPartnersWatchLive() throws IOException {
        browser.open(site, page(0));
        browser.find("#check-button").click();
        browser.awaitText("#activity", "probes are done");
        assertThat(post(page(1)).statusCode()).isEqualTo(303);

        await().atMost(LONGEST_CHECK).until(() -> !teams().get(1).isNull("check"));
        browser.awaitText("#result", "failed");
        assertThat(browser.text(".problem")).contains("application/json");
        assertThat(browser.text("#uptime")).contains("100%");
        assertThat(Jsoup.parse(site.get(page(1)).body()).select("#past tbody tr, i"))
                .hasSize(1);
        assertLegible();
    }

    private static void assertLegible() throws IOException {
        // Every page shares the header, and Bootstrap's !important colours there defeat the measurement.
        browser.script("document.querySelector('header').remove()");
        browser.resize(1280, 2400);
        assertThat(Legibility.faintTexts(browser)).isEmpty();
        browser.resize(360, 700);
        assertThat(Legibility.scrollsSideways(browser)).isFalse();
        assertThat(Legibility.unnamedControls(browser)).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    @Order(4)
    void theGradebookIsReadyForCanvas() {
        double score =
                teams().get(0).getJsonObject("check").getJsonNumber("score").doubleValue();
        List<String> lines = site.get("gradebook.csv", ADMIN).body().lines().toList();

        assertThat(lines.subList(0, 2))
                .containsExactly(
                        "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Froggy check (out of 42),Froggy uptime,"
                                + "Froggy travellers returned,Froggy total (out of 100),Froggy notes",
                        "    Points Possible,,,,,(read only),(read only),(read only),100,(read only)");
        assertThat(lines.get(2)).startsWith("\"Aulne, Zoé\",11,007,secret-zoe,S1,");
        assertThat(Double.parseDouble(lines.get(2).split(",", -1)[9])).isBetween(2 * score + 15.99, 2 * score + 16.01);
        assertThat(lines.get(4)).contains("S1,,", "The check is incomplete");
        assertThat(lines.get(5)).contains("S1,,,,,\"No server");
        assertThat(site.get("gradebook.csv?from=2001-01-01&to=2001-01-02&uptime=5", ADMIN)
                        .body())
                .contains("total (out of 5)", "not watched in the range");
        assertThat(site.get("gradebook.csv?check=lots", ADMIN).statusCode()).isEqualTo(400);
    }

    @Test
    @Order(5)
    void nothingPrivateIsPublicOrExported() throws IOException {
        Path saved = folder.resolve("export");
        assertThat(Invocation.of("export", "--server", site.base().toString(), saved.toString())
                        .exitCode())
                .isZero();

        StringBuilder all = new StringBuilder(site.get("api/class").body())
                .append(site.get("class.html").body());
        try (Stream<Path> files = Files.list(saved)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file));
            }
        }
        assertThat(all).contains("Aulne").doesNotContain("secret", "team.html", " of 42", "score");
        assertThat(site.get(page(0)).body()).doesNotContain("secret", "Cedar");
    }

    @Test
    @Order(6)
    void linksAndChecksSurviveAKillUntilALinkIsReplaced() throws IOException {
        List<JsonObject> before = teams();
        String old = page(0);
        server.kill();
        server.launch().ready();
        assertThat(teams()).isEqualTo(before);

        browser.errors();
        browser.sendHeaders(Map.of(ADMIN[0], ADMIN[1]));
        browser.open(site, "teams.html");
        browser.errors();
        assertLegible();
        browser.find("tbody summary").click();
        browser.find("button[value=replace]").click();

        await().until(() -> site.get(old).statusCode() == 404);
        assertThat(site.get(page(0)).body()).contains("Past checks");
        assertThat(teams().subList(1, 4)).isEqualTo(before.subList(1, 4));
    }

    @Test
    @Order(7)
    void theAdministratorChecksEveryone() {
        student.close();
        String first = teams().get(0).get("check").toString();
        String dead = teams().get(2).get("check").toString();

        assertThat(post("api/class/teams/check", ADMIN).statusCode()).isEqualTo(200);

        await().atMost(LONGEST_CHECK)
                .untilAsserted(() -> assertThat(teams())
                        .map(team -> team.get("check").toString())
                        .doesNotContain(first, dead));
    }
}
