package froggy.course.watch.web;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.cli.Invocation;
import froggy.testing.Browser;
import froggy.testing.Legibility;
import froggy.testing.MockPeer;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** serve, watching two sound servers, a faulty one and a dead one. */
class ClassPageIT {
    private static final String FROG = "[{\"name\":\"<i>Pip\",\"mood\":\"<u>bold\"}]";

    private static volatile boolean moved;
    private static List<MockPeer> peers;
    private static ServerProcess server;
    private static Site site;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() throws IOException {
        peers = List.of(
                answering(() -> moved ? "[]" : FROG),
                answering(() -> moved ? FROG : "[]"),
                answering(() -> "<s>It works"),
                new MockPeer((peer, wire) -> {}));
        Files.writeString(
                folder.resolve("roster.csv"),
                "name,server\n=Ada,%d\n<b>Bob,%d\nCy,%d\nDi,%d\nEd,\n"
                        .formatted(peers.stream().map(MockPeer::port).toArray()));
        server = ServerProcess.start(folder, "--roster", "roster.csv");
        site = server.site();
        await().untilAsserted(() -> assertThat(servers(""))
                .extracting(entry -> entry.getString("name") + " " + entry.getString("state"))
                .containsExactly("=Ada up", "<b>Bob up", "Cy wrong", "Di down"));
    }

    private static MockPeer answering(Supplier<String> body) {
        return new MockPeer((peer, wire) -> {
            peer.take(wire);
            wire.write("HTTP/1.0 200 OK\r\n\r\n" + body.get());
        });
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        for (MockPeer peer : peers) {
            peer.close();
        }
    }

    private static List<JsonObject> servers(String query) {
        return Site.json(site.get("api/class" + query))
                .asJsonObject()
                .getJsonArray("servers")
                .getValuesAs(JsonObject.class);
    }

    @Test
    void everyServerHasEveryFieldInOrder() {
        assertThat(servers(""))
                .extracting(entry -> String.join(" ", entry.keySet()))
                .containsOnly("name server state since reason uptime seconds count truncated programs travellers");
    }

    @Test
    void uptimeIsAShareOfTheWatchedTimeInTheRange() {
        assertThat(servers(""))
                .extracting(entry -> entry.get("uptime").toString())
                .containsExactly("1", "1", "0", "0");
        assertThat(servers("?from=2001-01-01&to=2001-01-02")).allMatch(entry -> entry.isNull("uptime"));
        assertThat(site.get("class.html?from=2199-01-01").body()).contains("not watched");
        assertThat(site.get("class.html?from=Friday").statusCode()).isEqualTo(400);
    }

    @Test
    void saysWhatIsLeftOut() {
        JsonObject answer = Site.json(site.get("api/class?to=2001-01-02")).asJsonObject();

        assertThat(answer.getJsonArray("notices").toString()).contains("ends as 2001-01-02 begins");
        assertThat(answer.getJsonArray("withoutServer").toString()).contains("\"Ed\"", "no address");
    }

    @Test
    void aBadRangeKeepsThePageAndWhatWasTyped() {
        String query = "?from=2001-01-02&zone=Mars";

        Document page = Jsoup.parse(site.get("class.html" + query).body());

        assertThat(page.select("form:has(#from) button[formaction=class.csv]").text())
                .isEqualTo("Download the record");
        assertThat(page.select("#range-error").text()).contains("Expected a time zone");
        assertThat(page.select("#from, #zone").eachAttr("value")).containsExactly("2001-01-02", "Mars");
        assertThat(site.get("class.csv" + query, "Accept", "text/html")
                        .headers()
                        .firstValue("Location"))
                .contains("class.html" + query + "#uptime");
        assertThat(site.get("class.csv" + query).statusCode()).isEqualTo(400);
    }

    @Test
    void textStaysTextInTheTableAndTheCsv() {
        Document page = Jsoup.parse(site.get("class.html").body());

        assertThat(page.select("#servers").text()).contains("<b>Bob", "<i>Pip <u>bold", "<s>It works");
        assertThat(page.select("i, u, s")).isEmpty();
        assertThat(site.get("class.csv").body())
                .startsWith("name,server,state,from,to,seconds,uptime\r\n")
                .contains("\n'=Ada,http://127.0.0.1:" + peers.get(0).port() + "/,up,");
    }

    @Test
    void exportSavesThePageAndTheRecord(@TempDir Path saved) {
        Invocation export = Invocation.of("export", "--server", site.base().toString(), saved.toString());

        assertThat(export.exitCode()).as(export.err()).isZero();
        assertThat(saved.resolve("class.html")).content().contains("Pip", "href=\"class.csv\"");
        assertThat(saved.resolve("class.csv")).content().contains(",down,");
    }

    @Test
    void aFrogLeapsToItsNewPad(@TempDir Path profile) {
        try (Browser browser = new Browser(profile)) {
            browser.open(site, "class.html");
            browser.script("new MutationObserver(() => window.sawTrail = true).observe(trails, {childList: true})");

            moved = true;

            browser.awaitText("#pad-1 [data-from=pad-0]", "Pip");
            await().until(() -> browser.script("return window.sawTrail") != null);
            assertThatARemadeFrogRests(browser);
            assertThatFullScreenShowsNotices(browser);
            browser.resize(360, 700);
            assertThat(Legibility.scrollsSideways(browser)).isFalse();
            assertThat(Legibility.unnamedControls(browser)).isEmpty();
            assertThat(browser.errors()).isEmpty();
        }
    }

    /** An edit of the roster makes the frogs' elements again. */
    private static void assertThatARemadeFrogRests(Browser browser) {
        await().until(() -> browser.script("return trails.children.length").equals(0L));
        browser.script("window.sawTrail = false; document.querySelector('#pad-1 .visitor').remove()");
        browser.awaitText("#pad-1 [data-from=pad-0]", "Pip");
        assertThat(browser.script("return window.sawTrail")).isEqualTo(false);
    }

    private static void assertThatFullScreenShowsNotices(Browser browser) {
        browser.find("#full-screen").click();
        await().until(() -> browser.script("return document.fullscreenElement?.contains(connection) ?? false")
                .equals(true));
        assertThat(browser.find("#uptime").isDisplayed()).isFalse();
        browser.script("return document.exitFullscreen()");
    }
}
