package froggy.console;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages as they are without their scripts. */
@ExtendWith(SampleServers.Shared.class)
class PagesIT {
    private final SampleServers servers;
    private final Site site;

    PagesIT(SampleServers servers) {
        this.servers = servers;
        this.site = servers.home();
    }

    @Test
    void listsProgramsAPageAtATime() {
        for (int i = 0; i < 25; i++) {
            site.run(program("Shoal " + i, mood("fish " + i), sleep(900), hop(1)));
        }

        Document first = page(site.get("status.html?q=SHOAL"));
        Document second = page(site.get(first.select("#older").attr("href")));

        assertThat(first.select(".program")).hasSize(24);
        assertThat(second.select(".program").text())
                .matches("fish 0 Shoal 0 sleeping, .* left hops to 127.0.0.1:1 in .*");
        assertThat(second.select("#older")).isEmpty();
        assertThat(second.select("#matches").text()).startsWith("25 programs match");
        assertThat(second.select("#newer").attr("href")).isEqualTo("status.html?q=SHOAL");
        assertThat(second.select("#newest").attr("href")).isEqualTo("status.html?q=SHOAL");
    }

    @Test
    void showsAStrandedProgramAndItsFailingPeer() throws IOException {
        try (MockPeer refusing = MockPeer.answering(RawHttp.response(418))) {
            String id = site.run(program("Marooned", hop(refusing.port()))).getString("id");
            SampleServers.awaitState(site, id, "stranded");

            await().untilAsserted(() -> assertThat(
                            page(site.get("status.html")).select("#peers tr").eachText())
                    .anyMatch(row -> row.startsWith("localhost:" + refusing.port()) && row.contains("418")));
            Document page = page(site.get("status.html?tab=stranded&q=marooned"));
            assertThat(page.select(".program").text()).contains("stranded on its way to 127.0.0.1:" + refusing.port());
            assertThat(page.select(".program button").eachText()).containsExactly("Retry", "Discard");
            assertThat(page.select("#water .failing")).isNotEmpty();
        }
    }

    @Test
    void anEmptyServerUnderAContextPathSaysWhatToDo() {
        Document page = page(servers.nested().get("status.html"));

        assertThat(page.select(".alert").text()).startsWith("Peers cannot reach this server");
        String command = page.select("#welcome pre").text();
        assertThat(command).startsWith("curl " + servers.nested().base() + "run.html -d '");
        assertThat(site.send("POST", "run.html", command.split("'")[1].getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void everyLinkIsRelativeAndLeadsSomewhereFromAnyDepth() {
        for (String path : List.of(
                "status.html", "new.html", "program.html?id=0", "no/such/page", "assets/no.css", "WEB-INF/error")) {
            HttpResponse<String> response = servers.nested().get(path);
            assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
                    .startsWith("default-src 'none'");
            assertThat(response.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
            assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
            List<String> links =
                    new ArrayList<>(page(response).select("a, link").eachAttr("href"));
            links.addAll(page(response).select("[src]").eachAttr("src"));

            assertThat(links).isNotEmpty().noneMatch(link -> link.startsWith("/") || link.contains(":"));
            links.stream()
                    .filter(link -> !link.startsWith("#"))
                    .distinct()
                    .forEach(link -> assertThat(servers.nested()
                                    .get(response.uri().resolve(link).toString())
                                    .statusCode())
                            .as("%s from %s", link, path)
                            .isEqualTo(200));
        }
    }

    @Test
    void marksWhatASavedCopyCannotUse() {
        String id = site.run(program("Keepsake", sleep(900))).getString("id");
        for (String path : List.of("status.html", "program.html?id=" + id)) {
            Document page = page(site.get(path));
            page.select("[data-live-only]").remove();

            assertThat(page.select("script, form, button, a[href^=new.html]")).isEmpty();
            assertThat(page.text()).contains("Keepsake");
        }
    }

    @Test
    void anOperatorsOwn404ReplacesTheBuiltInOne() {
        HttpResponse<String> builtIn = site.get("missing");
        HttpResponse<String> custom = servers.away().get("missing");

        assertThat(List.of(builtIn.statusCode(), custom.statusCode())).containsOnly(404);
        assertThat(page(builtIn).select("h1").text()).isEqualTo("No frog here");
        assertThat(custom.body()).isEqualTo(SampleServers.OWN_404);
    }

    @Test
    void aSecondCancelSaysThatItIsDoneAndLinksToTheProgram() {
        String id = site.run(program("Twice", sleep(900))).getString("id");
        String path = "admin.html?action=cancel&id=" + id;

        HttpResponse<String> first = site.send("POST", path, new byte[0], "Authorization", SampleServers.ADMIN);
        HttpResponse<String> second = site.send("POST", path, new byte[0], "Authorization", SampleServers.ADMIN);

        assertThat(List.of(first.statusCode(), second.statusCode())).containsExactly(303, 409);
        assertThat(page(second).select("main").text())
                .startsWith("Already cancelled")
                .doesNotContain("Error");
        assertThat(page(second).select("main a").attr("href")).isEqualTo("program.html?id=" + id);
    }

    @Test
    void previewsWithoutRunning() {
        Document page = page(submit(site, "preview", "Planner", "(loop 3 (sleep 20) (goto \"localhost\" 1))"));

        assertThat(page.select("#preview").text())
                .contains("Planner is ready", "1 min in all, with 3 hops", "localhost:1 for 20 s");
        assertThat(site.moods()).noneMatch(entry -> entry.startsWith("Planner"));
        assertThat(site.get("new.html?example=../web.xml").statusCode()).isEqualTo(404);
    }

    @Test
    void runsJsonFromTheForm() {
        HttpResponse<String> response = submit(site, "run", "", Json.write(program("Förm", sleep(900))));

        assertThat(response.statusCode()).isEqualTo(303);
        assertThat(page(site.get(response.headers().firstValue("Location").orElseThrow()))
                        .select("h1")
                        .text())
                .isEqualTo("Förm");
    }

    @Test
    void oneFormStartsOneProgram() {
        String key = page(site.get("new.html")).select("[name=key]").val();
        String otherKey = page(site.get("new.html")).select("[name=key]").val();

        List<String> pages = Stream.of(key, key, otherKey)
                .parallel()
                .map(it -> submit(site, "run&key=" + it, "Once", "(sleep 900)"))
                .map(answer -> answer.headers().firstValue("Location").orElseThrow())
                .toList();
        submit(site, "run&key=" + key, "Once", "(set-mood \"edited\") (sleep 900)");

        assertThat(pages.get(0)).isEqualTo(pages.get(1)).isNotEqualTo(pages.get(2));
        assertThat(site.moods())
                .filteredOn(mood -> mood.startsWith("Once"))
                .containsExactly("Once: new", "Once: new", "Once: edited");
    }

    @Test
    void marksAMistakeInPastedJson() {
        String json = Json.write(program("Pasted", sleep(1), sleep(7))).replace("[7]", "[-7]");

        assertThat(page(submit(site, "preview", "", json))
                        .select("#preview mark")
                        .text())
                .isEqualTo("-7");
        assertThat(page(site.get("step.html?program=" + URLEncoder.encode(json, UTF_8)))
                        .select("#mistake mark")
                        .text())
                .isEqualTo("-7");
    }

    @Test
    void theButtonsAddressesArePagesToo() {
        for (String path : List.of("admin.html", "stop.html")) {
            assertThat(page(site.get(path)).select("#detail").text()).contains("opening it changed nothing");
        }
    }

    @Test
    void keepsTheInputWhenThereIsNoRoom() {
        List<HttpResponse<String>> answers = IntStream.range(0, 4)
                .mapToObj(i -> submit(servers.away(), "run", "Crowd", "(sleep 900)"))
                .toList();
        answers.forEach(answer -> answer.headers()
                .firstValue("Location")
                .ifPresent(page -> SampleServers.act(servers.away(), page.substring(page.indexOf('=') + 1), "cancel")));

        assertThat(answers.get(3).statusCode()).isEqualTo(503);
        assertThat(page(answers.get(3)).select("#source").val()).isEqualTo("(sleep 900)");
    }

    @Test
    void showsLargeProgramsToManyWatchersInASmallHeap() throws Exception {
        String source = "(sleep 99) (set-mood \"()\")\n".repeat(11_000);
        List<String> paths = new ArrayList<>(List.of("status.html", "api/programs"));
        for (int i = 0; i < 3; i++) {
            String page = submit(site, "run", "Whale", source)
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            paths.addAll(List.of(page, page.replace(".html", ".json")));
        }

        ExecutorService watchers = Executors.newCachedThreadPool();
        // A page for which there is no room yet gets 503, and its watcher asks again.
        List<Callable<Integer>> visits = IntStream.range(0, 3 * paths.size())
                .<Callable<Integer>>mapToObj(i -> () -> await().until(
                                () -> site.get(paths.get(i % paths.size())).statusCode(), status -> status != 503))
                .toList();
        List<Future<Integer>> statuses = watchers.invokeAll(visits);
        watchers.shutdown();

        for (Future<Integer> status : statuses) {
            assertThat(status.get()).isEqualTo(200);
        }
        assertThat(site.get(paths.get(2)).body()).hasSizeLessThan(100_000);
    }

    @Test
    void refusesTextThatWouldBeHugeAsJsonInASmallHeap() {
        HttpResponse<String> response = submit(site, "run", "Swarm", "(seq)".repeat(200_000));

        assertThat(response.statusCode()).isEqualTo(413);
        assertThat(page(response).select("#outcome").text())
                .startsWith("As the JSON that travels, this program takes 4600");
    }

    private static HttpResponse<String> submit(Site to, String action, String name, String source) {
        String form = "source=" + URLEncoder.encode(source, UTF_8) + "&name=" + name + "&action=" + action;
        return to.send("POST", "new.html", form.getBytes(UTF_8));
    }

    private static Document page(HttpResponse<String> response) {
        return Jsoup.parse(response.body());
    }
}
