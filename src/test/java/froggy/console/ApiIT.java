package froggy.console;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Program;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SampleServers.Shared.class)
class ApiIT {
    private final SampleServers servers;
    private final Site site;

    ApiIT(SampleServers servers) {
        this.servers = servers;
        this.site = servers.home();
    }

    @Test
    void pagesThroughASearchNewestFirst() {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 53; i++) {
            ids.add(0, run(program("Spawn & Co " + i, sleep(900))));
        }

        JsonObject first = Site.json(site.get("api/programs?q=spawn+%26")).asJsonObject();
        JsonObject second = Site.json(site.get(first.getString("nextPage"))).asJsonObject();

        assertThat(ids(first)).isEqualTo(ids.subList(0, 50));
        assertThat(ids(second)).isEqualTo(ids.subList(50, 53));
        assertThat(second.isNull("nextPage")).isTrue();
        assertThat(first.isNull("previousPage")).isTrue();
        assertThat(second.getString("previousPage")).endsWith("api/programs?q=spawn+%26");
        assertThat(second.getInt("matches")).isEqualTo(53);
        assertThat(first.getJsonObject("counts").getInt("running")).isGreaterThanOrEqualTo(53);
    }

    @Test
    void describesAProgram() {
        String id = run(program("Detail", sleep(900), mood("off"), sleep("0.5"), hop(1)));

        String body = site.get("api/programs/" + id).body().replaceFirst("\"elapsed\":[^,]+", "\"elapsed\":0");

        assertThat(body).isEqualToIgnoringWhitespace("""
                {"id":"ID","url":"HOMEprogram.html?id=ID","name":"Detail","mood":"new","state":"sleeping",
                 "elapsed":0,"length":900.5,"goto":"127.0.0.1:1","failures":0,"reason":null,"mayHaveArrived":false,
                 "previous":null,"next":null,"remaining":"HOMEprogram.json?id=ID",
                 "timeline":[{"mood":"new","start":0,"end":900},{"mood":"off","start":900,"end":900.5}]}
                """.replace("ID", id)
                .replace("HOME", site.base().toString()));
    }

    @Test
    void keepsAFieldThatDoesNotApplyAsNull() {
        String id = run(program("Homebody", sleep("1e30")));
        String fields = "id url name mood state elapsed length goto failures reason mayHaveArrived";

        JsonObject list = Site.json(site.get("api/programs?q=Homebody")).asJsonObject();
        JsonObject detail = Site.json(site.get("api/programs/" + id)).asJsonObject();
        JsonObject done = Site.json(SampleServers.act(site, id, "cancel")).asJsonObject();

        assertThat(list.keySet()).containsExactly("counts", "programs", "nextPage", "previousPage", "matches");
        assertThat(String.join(
                        " ", list.getJsonArray("programs").getJsonObject(0).keySet()))
                .isEqualTo(fields);
        assertThat(String.join(" ", detail.keySet())).isEqualTo(fields + " previous next remaining timeline");
        assertThat(String.join(" ", done.keySet())).isEqualTo(fields + " saved");
        assertThat(List.of("length", "goto", "reason")).allMatch(detail::isNull);
    }

    @Test
    void cancelsOnceAndRefusesASecondCancel() {
        String id = run(program("Doomed", sleep(900)));

        JsonObject done = Site.json(SampleServers.act(site, id, "cancel")).asJsonObject();
        HttpResponse<String> again = SampleServers.act(site, id, "cancel");

        assertThat(done.getString("state")).isEqualTo("cancelled");
        assertThat(done.getBoolean("saved")).isTrue();
        assertThat(site.moods()).doesNotContain("Doomed: new");
        assertThat(again.statusCode()).isEqualTo(409);
        assertThat(Site.detail(again)).startsWith("Nothing was changed. This program's state is \"cancelled ");
    }

    @Test
    void isTooLateToCancelAProgramThatHasBeenSent() throws IOException {
        CompletableFuture<Void> release = new CompletableFuture<>();
        try (MockPeer slow = new MockPeer((peer, wire) -> {
            peer.take(wire);
            release.join();
            wire.write(RawHttp.response(200));
        })) {
            String id = run(program("Racer", hop(slow.port())));
            SampleServers.awaitState(site, id, "sent");

            HttpResponse<String> late = SampleServers.act(site, id, "cancel");
            release.complete(null);

            assertThat(late.statusCode()).isEqualTo(409);
            assertThat(Site.detail(late)).contains("no answer yet");
            SampleServers.awaitState(site, id, "handed-over");
        }
    }

    @Test
    void keepsRetriesAndDiscardsAStrandedProgram() throws IOException {
        try (MockPeer refusing = MockPeer.answering(RawHttp.response(400))) {
            String id = run(program("Castaway", loop(2, mood("là-bas"), hop(refusing.port()), sleep(1))));
            SampleServers.awaitState(site, id, "stranded");
            assertThat(ids(Site.json(site.get("api/programs?tab=stranded")).asJsonObject()))
                    .contains(id);
            assertThat(site.get("program.json?id=" + id).body())
                    .isEqualTo(refusing.posts().get(0).body());

            assertThat(SampleServers.act(site, id, "retry").statusCode()).isEqualTo(200);
            SampleServers.awaitState(site, id, "stranded");
            assertThat(refusing.posts()).hasSize(2);

            assertThat(SampleServers.act(site, id, "discard").statusCode()).isEqualTo(200);
            assertThat(SampleServers.detail(site, id).getString("state")).isEqualTo("discarded");
        }
    }

    @Test
    void actsOnlyForAnAdministratorOnThisSite() {
        String id = run(program("Guarded", sleep(900)));
        for (String path : List.of("api/programs/" + id + "/cancel", "admin.html?action=cancel&id=" + id)) {
            HttpResponse<String> stranger = post(path);
            assertThat(stranger.statusCode()).isEqualTo(401);
            assertThat(stranger.headers().firstValue("WWW-Authenticate").orElseThrow())
                    .startsWith("Basic realm=\"Froggy\"");
            assertThat(stranger.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith(path.startsWith("api") ? "application/problem+json" : "text/html");
            assertThat(stranger.body()).contains("Sign in as a user with the role froggy-admin");
            assertThat(post(path, "Authorization", SampleServers.basic("admin", "guess"))
                            .statusCode())
                    .isEqualTo(401);

            String elsewhere = "http://127.0.0.1:" + servers.away().port();
            assertThat(List.of(
                            post(path, "Origin", elsewhere),
                            post(path, "Origin", elsewhere, "Authorization", SampleServers.ADMIN),
                            post(path, "Sec-Fetch-Site", "same-site", "Authorization", SampleServers.ADMIN)))
                    .map(HttpResponse::statusCode)
                    .containsOnly(403);
            assertThat(site.get(path, "Authorization", SampleServers.ADMIN).statusCode())
                    .isEqualTo(405);
        }
        assertThat(site.moods()).contains("Guarded: new");
        assertThat(SampleServers.act(site, id, "cancel").headers().firstValue("Set-Cookie"))
                .isEmpty();
    }

    @Test
    void showsNoJourneysSecret() throws IOException {
        try (MockPeer refusing = MockPeer.answering(RawHttp.response(400))) {
            String id = run(program("Secretive", hop(refusing.port())));
            SampleServers.awaitState(site, id, "stranded");
            String secret = refusing.posts().get(0).header("Froggy-Journey").orElseThrow();

            for (String path : List.of(
                    "status.html?tab=stranded",
                    "api/programs?tab=stranded",
                    "api/programs/" + id,
                    "program.html?id=" + id,
                    "program.json?id=" + id)) {
                assertThat(site.get(path).body()).contains("Secretive").doesNotContain(secret);
            }
        }
    }

    @Test
    void namesWhatIsWrongWithARequest() {
        Map.of(
                        "api/programs?tab=all",
                        "400 Expected running, stranded or history as tab but found \"all\"",
                        "api/programs?after=x",
                        "400 Expected a number as after but found \"x\"",
                        "api/programs?q=" + "q".repeat(201),
                        "400 Expected at most 200 characters in q but found 201",
                        "api/programs/a!",
                        "404 No program here has the id \"a!\"",
                        "api/programs/1/feed",
                        "404 Expected api/programs, ",
                        "api",
                        "404 Expected api/programs, ",
                        "program.json",
                        "400 Expected the parameter id but it is missing")
                .forEach((path, expected) -> {
                    HttpResponse<String> response = site.get(path);
                    assertThat(response.statusCode() + " " + Site.detail(response))
                            .startsWith(expected);
                });
        assertThat(post("api/programs").headers().firstValue("Allow")).contains("GET, HEAD");
    }

    private String run(Program program) {
        return site.run(program).getString("id");
    }

    private HttpResponse<String> post(String path, String... headers) {
        return site.send("POST", path, new byte[0], headers);
    }

    private static List<String> ids(JsonObject list) {
        return list.getJsonArray("programs").getValuesAs((JsonObject program) -> program.getString("id"));
    }
}
