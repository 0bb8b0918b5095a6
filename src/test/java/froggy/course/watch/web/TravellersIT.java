package froggy.course.watch.web;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.course.grading.RingServer;
import froggy.course.grading.RingServer.Kind;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** serve with no public-url, and a roster that holds a sound server, two faulty ones and serve itself. */
class TravellersIT {
    private Site site;

    private List<JsonObject> travellers(String query) {
        return Site.json(site.get("api/class" + query))
                .asJsonObject()
                .getJsonArray("servers")
                .getValuesAs((JsonObject server) -> server.getJsonObject("travellers"));
    }

    private static int faults(JsonObject counts) {
        return counts.getInt("lost") + counts.getInt("doubled") + counts.getInt("damaged");
    }

    @Test
    void findsTheFaultyServersAndKeepsTheEvidenceThroughAKill(@TempDir Path folder) throws IOException {
        try (RingServer sound = new RingServer(Kind.SOUND);
                RingServer doubles = new RingServer(Kind.SENDS_TWICE);
                RingServer damages = new RingServer(Kind.ADDS_ZERO_SLEEP);
                ServerProcess server = new ServerProcess(folder, "--roster", "roster.csv", "--travellers", "1")) {
            Files.writeString(
                    folder.resolve("roster.csv"),
                    "name,server\nAda,%s\nBo,%s\n<i>Cy,%s\nOurs,localhost:%d\n"
                            .formatted(sound.url(), doubles.url(), damages.url(), server.port()));
            site = server.launch().ready().site();
            await().until(
                            () -> travellers(""),
                            all -> all.get(0).getInt("returned") > 0
                                    && all.get(1).getInt("doubled") > 0
                                    && all.get(2).getInt("damaged") > 0);

            server.kill();
            server.launch().ready();

            List<JsonObject> counts = travellers("");
            assertThat(counts.get(0).keySet()).containsExactly("returned", "lost", "doubled", "damaged", "out");
            assertThat(counts.get(0).getInt("returned")).isPositive();
            assertThat(counts).extracting(one -> faults(one) > 0).containsExactly(false, true, true, false);
            assertThat(travellers("?to=2001-01-01")).allMatch(one -> faults(one) + one.getInt("returned") == 0);
            assertThat(site.moods()).isEmpty();
            assertEvidenceOfDamage();
        }
    }

    private void assertEvidenceOfDamage() {
        String link = Jsoup.parse(site.get("class.html").body())
                .select("#server-2 a.fault")
                .attr("href");

        Document page = Jsoup.parse(site.get(link).body());

        assertThat(page.select(".evidence").text())
                .contains("<i>Cy → home", "It counts against <i>Cy, because", "a sleep of zero seconds")
                .contains("What was sent (program", "(set-mood \"(a secret)\")", "\"kont\"")
                .doesNotContainPattern("\"[0-9a-f]{16}\"");
        assertThat(page.select("i")).isEmpty();
        assertThat(site.get("travellers.html").statusCode()).isEqualTo(200);
        assertThat(site.get("travellers.html?server=elsewhere").statusCode()).isEqualTo(404);
    }
}
