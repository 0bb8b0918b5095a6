package froggy.console;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.SampleServers;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SampleServers.Shared.class)
class OrdersApiIT {
    private final Site site;

    OrdersApiIT(SampleServers servers) {
        this.site = servers.home();
    }

    private HttpResponse<String> post(String path, String form) {
        return site.send(
                "POST",
                path,
                form.getBytes(UTF_8),
                "Authorization",
                SampleServers.ADMIN,
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    @Test
    void cancelsByAnExactNameInUtf8() {
        site.run(program("Zoë\0", sleep(900)));
        site.run(program("zoë\0", sleep(900)));

        assertThat(post("api/programs/cancel?sender=::ffff:127.0.0.1", "name=Zo%C3%AB%00")
                        .body())
                .isEqualToIgnoringWhitespace("""
                        {"cancelled":1,"discarded":0,"sending":0,"mayHaveArrived":0,"saved":true,"order":null}""");
        assertThat(post("api/programs/cancel?name=zo%C3%AB%00", "").body()).contains("\"cancelled\":1");
    }

    @Test
    void anOrderStopsAProgramThatNeverHoldsStillUntilItIsLifted() {
        site.run(program("Restless", loop(100_000, hop(site.port()))));

        JsonObject answer =
                Site.json(post("api/programs/cancel", "name=Restless&for=600")).asJsonObject();

        await().until(() ->
                site.get("api/programs?tab=history&q=Restless").body().contains("\"cancelled\""));
        assertThat(answer.getJsonObject("order").keySet())
                .containsExactly("id", "name", "sender", "secondsLeft", "caught");
        String id = answer.getJsonObject("order").getString("id");
        assertThat(site.get("api/standing-orders").body()).contains(id);
        String lift = "api/standing-orders/" + id + "/lift";
        assertThat(site.send("POST", lift, new byte[0]).statusCode()).isEqualTo(401);
        assertThat(Site.json(post(lift, "")).asJsonObject().getBoolean("saved")).isTrue();
        assertThat(post(lift, "").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "for=5, found neither",
        "sender=localhost, Expected an IP address",
        "name=a&for=1.5, Expected whole seconds",
        "name=a&for=2592001, Expected whole seconds",
        "name=a&name=b, 2 times",
        "nmae=a&sender=192.0.2.7, nmae"
    })
    void namesWhatIsWrong(String form, String cause) {
        HttpResponse<String> refusal = post("api/programs/cancel", form);

        assertThat(refusal.statusCode()).isEqualTo(400);
        assertThat(Site.detail(refusal)).contains(cause);
    }

    @Test
    void needsThePasswordAndPost() {
        assertThat(site.send("POST", "api/programs/cancel?name=a", new byte[0]).statusCode())
                .isEqualTo(401);
        assertThat(site.get("api/programs/cancel?name=a").statusCode()).isEqualTo(405);
    }
}
