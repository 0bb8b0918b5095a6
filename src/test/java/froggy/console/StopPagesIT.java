package froggy.console;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Follows the forms as a browser without JavaScript does. */
@ExtendWith(SampleServers.Shared.class)
class StopPagesIT {
    private final SampleServers servers;
    private final Site site;

    StopPagesIT(SampleServers servers) {
        this.servers = servers;
        this.site = servers.home();
    }

    private static Document page(HttpResponse<String> response) {
        return Jsoup.parse(response.body());
    }

    private HttpResponse<String> post(String path, String fields) {
        return site.send(
                "POST",
                path,
                fields.getBytes(UTF_8),
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Authorization",
                SampleServers.ADMIN);
    }

    private HttpResponse<String> press(Document page, String selector) {
        Element button = page.expectFirst(selector);
        Element form = button.closest("form");
        StringJoiner fields = new StringJoiner("&").add(button.attr("name") + "=" + button.val());
        form.select("input[type=hidden], input[checked]")
                .forEach(field -> fields.add(field.attr("name") + "=" + URLEncoder.encode(field.val(), UTF_8)));
        return post(form.attr("action"), fields.toString());
    }

    private Document runAndOpen(String name) {
        return page(site.get(site.run(program(name, sleep(900))).getString("url")));
    }

    private static Document withoutOrder(Document confirmation) {
        confirmation.select("input[checked]").removeAttr("checked");
        confirmation.select("input[name=for][value=0]").attr("checked", "");
        return confirmation;
    }

    @Test
    void stopsANameAndItsLaterArrivalsUntilTheOrderIsLifted() {
        runAndOpen("Pest");
        runAndOpen("Pest control");
        Document confirmation = page(press(runAndOpen("Pest"), "#stop-name"));
        assertThat(confirmation.select("#count").text()).startsWith("2 programs match");
        assertThat(site.moods()).filteredOn(mood -> mood.startsWith("Pest")).hasSize(3);

        assertThat(page(press(confirmation, "#stop")).select("#detail").text())
                .containsPattern("Cancelled 2 running programs.* in the next (1 min|\\d+ s)");
        assertThat(runAndOpen("Pest").select(".activity").text()).startsWith("cancelled");
        Document status = page(site.get("status.html"));
        assertThat(status.select("#orders li").text()).matches("Programs named Pest 1 caught, .+ left Lift");
        assertThat(page(site.get(status.select("#orders .caught").attr("href")))
                        .select(".program")
                        .first()
                        .text())
                .contains("Pest", "caught by a standing order");

        assertThat(press(status, "#orders button").statusCode()).isEqualTo(303);
        assertThat(press(status, "#orders button").statusCode()).isEqualTo(303);
        assertThat(runAndOpen("Pest").select(".activity").text()).startsWith("sleeping");
        assertThat(site.moods()).anyMatch(mood -> mood.startsWith("Pest control"));
    }

    @Test
    void stopsANameWhateverItsCharacters() {
        for (String name : List.of("", "a\r\nb\n\u0000\ud800 \"<i>", "🐸".repeat(4096))) {
            Document confirmation = page(press(runAndOpen(name), "#stop-name"));

            assertThat(page(press(withoutOrder(confirmation), "#stop"))
                            .select("#detail")
                            .text())
                    .matches("Cancelled [1-9].* stranded ones?\\.");
            assertThat(site.moods()).noneMatch(mood -> mood.startsWith(name + ": "));
        }
    }

    @Test
    void stopsASenderThatHoldsTheMost() {
        assertThat(page(press(runAndOpen("Hoarder"), "#stop-sender"))
                        .select("h1")
                        .text())
                .isEqualTo("Stop every program from 127.0.0.1");

        Document confirmation = page(press(page(site.get("status.html")), "#senders button"));
        press(withoutOrder(confirmation), "#stop");

        assertThat(site.moods()).noneMatch(mood -> mood.startsWith("Hoarder"));
        assertThat(page(site.get("status.html")).select("#orders")).isEmpty();
    }

    @Test
    void aCancelAfterAHopLeadsToTheProgramAndAStopAdmitsThatItFoundNothing() {
        String id = site.run(program("Elusive", hop(servers.away().port()), sleep("0.001")))
                .getString("id");
        SampleServers.awaitState(site, id, "handed-over");
        String there = SampleServers.detail(site, id).getString("next");

        Document late = page(post("admin.html", "confirm=cancel&id=" + id));
        Document question = page(press(late, "#stop-name"));
        Document answer = page(press(withoutOrder(question), "#stop"));

        assertThat(late.select("h1").text()).isEqualTo("It has left");
        assertThat(answer.select("h1").text()).isEqualTo("Nothing was stopped");
        for (Document page : List.of(late, question, answer)) {
            assertThat(page.select("#elsewhere a").attr("href")).isEqualTo(there);
            assertThat(page.text()).contains("A stop covers only this server");
        }
    }

    @Test
    void aCancelOffersToStopTheNameIfTheProgramIsForgotten() {
        Document program = runAndOpen("Forgotten");
        program.select("input[name=id]").val("1");

        HttpResponse<String> late = press(program, "button[value=cancel]");

        assertThat(late.statusCode()).isEqualTo(404);
        assertThat(page(press(page(late), "#stop-name")).select("h1").text()).endsWith("named Forgotten");
    }

    @Test
    void cancelAsksByTheFullNameAndActsOnceOnADoubleClick() {
        String name = "Long ".repeat(30) + "John";
        Document question = page(press(runAndOpen(name), "button[value=cancel]"));
        assertThat(question.select("#full-name").text()).isEqualTo(name);
        assertThat(site.moods()).contains(name + ": new");

        assertThat(doubleClick(question, "#confirm"))
                .map(HttpResponse::statusCode)
                .containsExactly(303, 303);
        assertThat(site.moods()).doesNotContain(name + ": new");
    }

    @Test
    void retryAndDiscardActOnceOnADoubleClickAndTheReasonIsKept() throws IOException {
        try (MockPeer refusing = MockPeer.answering(RawHttp.response(418))) {
            String id = site.run(program("Stuck", hop(refusing.port()))).getString("id");
            SampleServers.awaitState(site, id, "stranded");
            Document stranded = page(site.get("program.html?id=" + id));

            assertThat(press(stranded, "button[value=retry]").statusCode()).isEqualTo(303);
            SampleServers.awaitState(site, id, "stranded");
            assertThat(press(stranded, "button[value=retry]").statusCode()).isEqualTo(303);
            Document question = page(press(stranded, "button[value=discard]"));
            assertThat(doubleClick(question, "#confirm"))
                    .map(HttpResponse::statusCode)
                    .containsExactly(303, 303);

            assertThat(refusing.posts()).hasSize(2);
            assertThat(page(site.get("program.html?id=" + id)).select("#facts").text())
                    .contains("discarded", "it was stranded because it answered 418");
        }
    }

    @Test
    void aDoubleClickOnStopReportsWhatTheFirstClickDid() {
        runAndOpen("Twin");
        Document question = withoutOrder(page(press(runAndOpen("Twin"), "#stop-name")));

        assertThat(doubleClick(question, "#stop"))
                .allSatisfy(answer -> assertThat(answer.body()).contains("Cancelled 2 running programs"));
    }

    @Test
    void stoppingAgainKeepsTheLongerOrderUnlessTheUserChoosesOtherwise() {
        Document program = runAndOpen("Repeater");
        Document openedEarlier = page(press(program, "#stop-name"));
        post("api/programs/cancel", "name=Repeater&for=604800");
        Document question = page(press(program, "#stop-name"));
        assertThat(question.select("#standing").text()).containsPattern("for another (7 days|6 days 23 h)");

        for (Document unchanged : List.of(openedEarlier, question)) {
            assertThat(page(press(unchanged, "#stop")).select("#detail").text())
                    .containsPattern("in the next (7 days|6 days 23 h)");
        }
        question.select("input[checked]").removeAttr("checked");
        question.select("input[value=3600]").attr("checked", "");
        assertThat(page(press(question, "#stop")).select("#detail").text()).containsPattern("next (1 h|59 min)");
        press(page(site.get("status.html")), "#orders button");
    }

    private List<HttpResponse<String>> doubleClick(Document page, String selector) {
        return Stream.of(page.clone(), page.clone())
                .parallel()
                .map(it -> press(it, selector))
                .toList();
    }

    @Test
    void needsThePasswordAndNamesABadField() {
        for (String action : List.of("confirm", "stop", "lift")) {
            assertThat(site.send("POST", "stop.html?sender=127.0.0.1&action=" + action, new byte[0])
                            .statusCode())
                    .isEqualTo(401);
        }
        assertBad("action=erase", "as action");
        assertBad("action=stop", "found neither");
        assertBad("action=stop&name64=!", "as name64");
        assertBad("action=stop&name64=AA", "as name64");
        assertBad("action=stop&sender=localhost", "as sender");
        assertBad("action=stop&sender=127.0.0.1&for=soon", "soon");
    }

    private void assertBad(String fields, String detail) {
        HttpResponse<String> response = post("stop.html", fields);

        assertThat(response.statusCode()).as(fields).isEqualTo(400);
        assertThat(page(response).select("#detail").text()).contains(detail);
    }
}
