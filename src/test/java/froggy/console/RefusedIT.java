package froggy.console;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.json.Json;
import froggy.testing.RawHttp;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SampleServers.Shared.class)
class RefusedIT {
    private final Site site;

    RefusedIT(SampleServers servers) {
        this.site = servers.home();
    }

    private JsonObject awaitRefusal(String part) {
        return await().until(() -> findRefusal(part), Optional::isPresent).orElseThrow();
    }

    private Optional<JsonObject> findRefusal(String part) {
        return Site.json(site.get("api/refusals")).asJsonObject().getJsonArray("refusals").stream()
                .map(JsonObject.class::cast)
                .filter(refusal -> refusal.toString().contains(part))
                .findFirst();
    }

    private void sendAndHangUp(String request) throws IOException {
        try (RawHttp http = RawHttp.to(site.port())) {
            http.write(request);
        }
    }

    private Document page(String path) {
        return Jsoup.parse(site.get(path).body());
    }

    @Test
    void showsWhyAProgramVanishedAndCountsItOnce() throws IOException {
        String body = "{\"name\":\"<i>Lost\",\"mood\":\"\",\"kont\":{\"ty\":\"seq-k\",\"args\":[\"<b>\",{}]}}";
        double before = site.metric("froggy_refusals_total{status=\"400\"}");

        sendAndHangUp(RawHttp.post(body.length()) + body);

        JsonObject refusal = awaitRefusal("<i>Lost");
        assertThat(refusal).containsOnlyKeys("time", "count", "sender", "status", "reason", "hint", "excerpt");
        assertThat(refusal.getString("sender")).isEqualTo("127.0.0.1");
        assertThat(refusal.getString("reason")).endsWith("(at $.kont.args[0])");
        Element card = page("status.html?tab=refused").expectFirst(".refusal:contains(<i>Lost)");
        assertThat(card.select("pre").text()).isEqualTo(body);
        assertThat(card.select("mark").text()).isEqualTo("\"<b>\"");
        assertThat(site.metric("froggy_refusals_total{status=\"400\"}")).isEqualTo(before + 1);
    }

    @Test
    void explainsUploadsThatStopShort() throws IOException {
        for (int padding : List.of(0, 27_000)) {
            String end = "Overstated " + padding;
            String whole = "{" + " ".repeat(padding) + Json.write(program(end)).substring(1);
            sendAndHangUp(RawHttp.post(whole.length() + 2) + whole);
            assertThat(awaitRefusal(end).getString("hint")).endsWith("Content-Length is too large.");
        }

        sendAndHangUp(RawHttp.post(90_000) + "{\"name\":\"" + "x".repeat(40_000) + "Unflushed");
        assertThat(awaitRefusal("Unflushed").getString("hint")).contains("90000 bytes, and 40018 came. Flush");

        sendAndHangUp(RawHttp.post(77));
        assertThat(awaitRefusal("77 bytes, and none came").isNull("excerpt")).isTrue();

        sendAndHangUp("POST /run.html HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n8\r\n{\"Chunky\r\n");
        assertThat(awaitRefusal("Chunky").getString("hint")).contains("an empty chunk must come last");

        assertThat(page("status.html?tab=refused").select(".refusal .hint").text())
                .as("each cause keeps a card of its own")
                .contains("is too large", "Flush the output", "none came", "an empty chunk");
    }

    @Test
    void listsRequestsWhoseBodyWasNeverRead() throws IOException {
        site.get("run.html");
        sendAndHangUp("POST /run.html HTTP/1.1\r\nHost: a\r\n\r\n");
        sendAndHangUp(RawHttp.post(2_000_000));

        assertThat(awaitRefusal("sends GET").getInt("status")).isEqualTo(405);
        assertThat(awaitRefusal("no Content-Length header").getInt("status")).isEqualTo(400);
        assertThat(awaitRefusal("The body is over the limit").getInt("status")).isEqualTo(413);
    }

    @Test
    void namesAValidProgramThatWasNotStarted() {
        site.run(program("Key holder"), "Idempotency-Key", "refused-twice");
        site.post(program("Key borrower"), "Idempotency-Key", "refused-twice");

        assertThat(awaitRefusal("Key borrower").getInt("status")).isEqualTo(422);
    }

    @Test
    void keepsNoHeadersAndNothingFromAnotherSite() {
        site.post(program("a"), "Froggy-Journey", "private-1", "Froggy-Hop", "1", "Cookie", "private-2");
        site.send("POST", "run.html", "private-3".getBytes(UTF_8), "Origin", "http://localhost:1");

        assertThat(site.get("api/refusals").body()).contains("Froggy-Journey").doesNotContain("private-");
    }

    @Test
    void aProgramsPageShowsItsWarnings() {
        String sloppy = Json.write(program("Sloppy", sleep(7))).replace("[7]", "[\"7\"]");
        JsonObject answer =
                Site.json(site.send("POST", "run.html", sloppy.getBytes(UTF_8))).asJsonObject();
        String tidy = site.run(program("Tidy", sleep(7))).getString("url");

        assertThat(page(answer.getString("url")).select("#warnings li").eachText())
                .isEqualTo(List.of(answer.getJsonArray("warnings").getString(0)));
        assertThat(page(tidy).select("#warnings")).isEmpty();
    }
}
