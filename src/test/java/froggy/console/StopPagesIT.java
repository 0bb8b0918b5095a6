package froggy.console;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.SampleServers;
import froggy.testing.Site;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.StringJoiner;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Follows the forms as a browser without JavaScript does. */
@ExtendWith(SampleServers.Shared.class)
class StopPagesIT {
    private final Site site;

    StopPagesIT(SampleServers servers) {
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
        StringJoiner fields = new StringJoiner("&").add("action=" + button.val());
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
                .contains("Cancelled 2 running programs", "in the next 1 min");
        assertThat(runAndOpen("Pest").select(".activity").text()).startsWith("cancelled");
        Document status = page(site.get("status.html"));
        assertThat(status.select("#orders li").text()).matches("Programs named Pest 1 caught, .+ left Lift");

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
    void aLateCancelOffersToStopTheNameEvenIfTheProgramIsForgotten() {
        Document program = runAndOpen("Elusive");
        press(program, "button[value=cancel]");
        HttpResponse<String> ended = press(program, "button[value=cancel]");
        program.select("input[name=id]").val("1");
        HttpResponse<String> forgotten = press(program, "button[value=cancel]");

        assertThat(List.of(ended.statusCode(), forgotten.statusCode())).containsExactly(409, 404);
        for (HttpResponse<String> late : List.of(ended, forgotten)) {
            assertThat(page(press(page(late), "#stop-name")).select("h1").text())
                    .endsWith("named Elusive");
        }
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
