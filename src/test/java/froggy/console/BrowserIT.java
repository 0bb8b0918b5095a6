package froggy.console;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.testing.Browser;
import froggy.testing.Legibility;
import froggy.testing.MockPeer;
import froggy.testing.Ports;
import froggy.testing.RawHttp;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(SampleServers.Shared.class)
class BrowserIT {
    private static Browser browser;

    private final SampleServers servers;
    private final Site site;

    BrowserIT(SampleServers servers) {
        this.servers = servers;
        this.site = servers.home();
    }

    @BeforeAll
    static void start(@TempDir Path profile) {
        browser = new Browser(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void reset() {
        browser.resize(1200, 700);
        browser.setOffline(false);
        browser.sendHeaders(Map.of());
        browser.errors();
    }

    @Test
    void writesAProgramWatchesItFollowsItAndCancelsIt() {
        Site away = servers.away();
        browser.open(site, "new.html");
        browser.find("#name").sendKeys("Wanderer");
        browser.find("#source")
                .sendKeys("(set-mood \"packing\") (sleep 2) (set-mood \"off\")\n(goto \"127.0.0.1\" " + away.port()
                        + ") (set-mood \"abroad\") (sleep 58) (sleep 540)");
        browser.awaitText("#preview", "10 min in all, with 1 hop");

        browser.find("#run").click();
        browser.awaitText(".portrait .mood", "off");
        browser.awaitText("#next", "Follow it to");
        assertThat(browser.text("#spans")).contains("packing 2 s");
        String first = browser.url();

        browser.find("#next").sendKeys(Keys.ENTER);
        browser.awaitText(".portrait .mood", "abroad");
        assertThat(browser.url()).startsWith(away.base().toString());
        assertThat(browser.find("#previous").getDomProperty("href")).isEqualTo(first);

        browser.sendHeaders(Map.of("Authorization", SampleServers.ADMIN));
        browser.find("button[value=cancel]").click();
        browser.awaitText("h1", "Cancel Wanderer?");
        browser.find("#confirm").click();
        browser.awaitText(".activity", "cancelled");
        assertThat(away.moods()).doesNotContain("Wanderer: abroad");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void stopsARunawayFromTheStatusPage() throws IOException {
        site.run(program("Runaway", loop(1_000_000, hop(site.port()))));
        browser.sendHeaders(Map.of("Authorization", SampleServers.ADMIN));
        browser.resize(1200, 2400);
        browser.open(site, "status.html?q=runaway");
        browser.awaitText("#busy", "Runaway is passing through");
        assertLegible();

        browser.find("#stop-name").click();
        browser.awaitText("h1", "Stop every program named Runaway");
        assertLegible();
        browser.find("#stop").click();
        browser.awaitText("#detail", "A standing order cancels any that arrive");

        browser.open(site, "status.html?q=runaway");
        browser.awaitText("#orders", "named Runaway");
        await().until(() -> browser.text("#busy"), String::isEmpty);
        assertLegible();
        browser.find("#orders button").click();
        await().until(() -> browser.text("#orders"), String::isEmpty);
        assertThat(site.moods()).noneMatch(mood -> mood.startsWith("Runaway"));
    }

    @Test
    void keepsWhatWasTypedAndPointsAtTheMistake() {
        String typed = "\n(sleep 1)\n(slep 2) ; </textarea> & é";
        browser.open(site, "new.html");
        browser.find("#source").sendKeys(typed);
        browser.script("window.isFirstPage = true");
        browser.find("#run").click();

        await().until(() -> browser.script("return window.isFirstPage") == null);
        browser.awaitText("#outcome", "Unknown form slep; did you mean sleep? (at line 3, column 2)");
        assertThat(browser.text("mark")).isEqualTo("slep");
        assertThat(browser.find("#source").getDomProperty("value")).isEqualTo(typed);
    }

    @Test
    void updatesWithoutLosingFocusScrollOrTypedText() {
        String older = site.run(program("Tide 1", sleep(900))).getString("id");
        String watched = site.run(program("Tide 2", loop(9000, mood("ebb"), sleep("0.7"), mood("flow"), sleep("0.7"))))
                .getString("id");
        String newer = site.run(program("Tide 3", sleep(900))).getString("id");
        browser.resize(400, 400);
        browser.open(site, "status.html?q=tide");
        browser.find("#q").sendKeys(Keys.END, " half typed");
        browser.find("#peers summary").sendKeys(Keys.ENTER);
        browser.script("document.querySelector(arguments[0]).focus()", "#program-" + watched + " a");
        Object scroll = browser.script("return scrollY");

        browser.awaitText("#program-" + watched + " .mood", "flow");
        browser.awaitText("#program-" + watched + " .mood", "ebb");
        assertThat(browser.script("return scrollY")).isEqualTo(scroll).isNotEqualTo(0L);

        SampleServers.act(site, older, "cancel");
        SampleServers.act(site, newer, "cancel");
        site.run(program("Tide 4", sleep(900)));
        await().until(() -> browser.text(".name"), "Tide 4|Tide 2"::equals);
        assertThat(browser.text(":focus")).isEqualTo("Tide 2");
        assertThat(browser.find("#q").getDomProperty("value")).isEqualTo("tide half typed");
        assertThat(browser.find("#peers").getDomProperty("open")).isEqualTo("true");
    }

    @Test
    void discardsTheProgramThatThePointerRestedOn() throws IOException {
        try (MockPeer refusing = MockPeer.answering(RawHttp.response(400))) {
            String meant = strand("Castaway meant", refusing);
            browser.sendHeaders(Map.of("Authorization", SampleServers.ADMIN));
            browser.open(site, "status.html?tab=stranded&q=castaway");
            browser.pointAt("#discard-" + meant);

            String newcomer = strand("Castaway newcomer", refusing);
            browser.awaitText("#connection", "Some changes are waiting");
            browser.click();
            browser.awaitText("h1", "Discard Castaway meant?");
            assertLegible();
            browser.doubleClick("#confirm");

            browser.awaitText(".activity", "discarded");
            SampleServers.awaitState(site, meant, "discarded");
            assertThat(SampleServers.detail(site, newcomer).getString("state")).isEqualTo("stranded");
            browser.open(site, "status.html?q=castaway");
            assertThat(browser.find("#matches").getText()).startsWith("0 programs match");
        }
    }

    @Test
    void cancelStaysPutUntilThePointerAndTheFocusHaveLeftIt() {
        String id = site.run(program("Fickle", sleep(900))).getString("id");
        browser.open(site, "program.html?id=" + id);
        browser.pointAt("#cancel-" + id);
        String countdown = browser.text(".activity");
        await().until(() -> !browser.text(".activity").equals(countdown));

        browser.script("document.getElementById(arguments[0]).focus()", "cancel-" + id);
        browser.pointAt("h1");
        SampleServers.act(site, id, "cancel");
        browser.awaitText("#connection", "Some changes are waiting");
        assertThat(browser.text(":focus")).isEqualTo("Cancel");

        browser.click();
        browser.awaitText(".activity", "cancelled");
        assertThat(browser.text("#connection")).isEmpty();
    }

    private String strand(String name, MockPeer refusing) {
        String id = site.run(program(name, hop(refusing.port()))).getString("id");
        SampleServers.awaitState(site, id, "stranded");
        return id;
    }

    @Test
    void thePreviewFollowsTheBoxAndRunStartsOneProgramEachTime() {
        browser.open(site, "new.html?example=moods.frog");
        browser.find("#source").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        browser.awaitText("#preview", "Where to?");
        browser.find("#source").sendKeys("(program \"Echo\" \"new\" (sleep 900))");

        browser.doubleClick("#run");
        browser.awaitText("h1", "Echo");
        assertThat(site.moods()).containsOnlyOnce("Echo: new");

        browser.back();
        browser.awaitText("#preview", "Echo is ready");
        browser.find("#run").click();
        await().until(() -> Collections.frequency(site.moods(), "Echo: new") == 2);
    }

    @Test
    void smallScreensShowTheMessageAndTheStopButtons() {
        browser.resize(360, 640);
        browser.open(site, "new.html");
        browser.find("#source").sendKeys("(slep 1)");
        browser.awaitText("#verdict", "did you mean sleep?");
        assertThat(browser.isInSight("#verdict")).isTrue();

        IntStream.range(0, 24).forEach(i -> site.run(program("Throng", sleep(20))));
        browser.resize(1366, 650);
        browser.open(site, "status.html?q=throng");
        browser.script("document.querySelector('#senders button').scrollIntoView({block: 'end'})");
        assertThat(browser.isInSight("#senders button")).isTrue();
    }

    @Test
    void saysWhenTheServerIsUnreachableAndRecovers() {
        browser.open(site, "status.html?q=phoenix");

        browser.setOffline(true);
        browser.awaitText("#connection", "The server is unreachable");
        site.run(program("Phoenix", sleep(900)));
        browser.setOffline(false);

        browser.awaitText(".name", "Phoenix");
        assertThat(browser.text("#connection")).isEmpty();
    }

    @Test
    void untrustedTextNeitherRunsNorBreaksTheLayout() {
        String markup = "odd\"'><img src=x onerror=alert(1)><script>alert(2)</script>";
        String wide = "odd" + "W".repeat(4000);
        browser.resize(320, 700);
        browser.open(site, "status.html?q=odd");
        String id = "";
        for (String text : List.of(markup, "odd\u202e\u0000\ud800", "odd" + "\u0301".repeat(500), wide)) {
            id = site.run(program(text, mood(text), sleep(900), mood(markup), sleep(1), mood(text)))
                    .getString("id");
        }

        site.send("POST", "run.html", ("{\"name\":[\"" + markup.replace('"', ' ') + wide + "\"]}").getBytes(UTF_8));

        browser.awaitText(".name", "oddWWW");
        assertThat(browser.text(".name")).contains(markup, "odd\\u202e\\u0000\\ud800");
        for (String path : List.of(
                "status.html?q=odd", "status.html?tab=refused", "program.html?id=" + id, "new.html?example=nap.json")) {
            browser.open(site, path);
            assertThat(browser.script("return document.querySelector('main img, main script')"))
                    .isNull();
            assertThat(Legibility.scrollsSideways(browser)).as(path).isFalse();
        }
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aFormOnAnotherSiteStartsNothing() {
        // An operator's own page is free to post anywhere.
        browser.open(servers.away(), "elsewhere.html");
        browser.script("""
                document.body.innerHTML = `<form method="post" action="${arguments[0]}new.html">
                    <input name="name" value="Intruder"><input name="source" value="(sleep 900)">
                    <button name="action" value="run">Go</button></form>`""", site.base().toString());
        browser.find("button").click();

        browser.awaitText("body", "A page on another site may not send this request");
        assertThat(site.moods()).doesNotContain("Intruder: new");
    }

    @Test
    void everyPageHasContrastAndLabelsInLightAndDark() throws IOException {
        Exp[] rainbow = IntStream.range(0, 14)
                .mapToObj(i -> seq(mood("m" + i), sleep(900), sleep(0)))
                .toArray(Exp[]::new);
        String id = site.run(program("Legible", rainbow)).getString("id");
        String waiting =
                site.run(program("Legible and waiting", hop(Ports.free()))).getString("id");
        try (MockPeer refusing = MockPeer.answering(RawHttp.response(400))) {
            strand("Legible and stranded", refusing);
        }
        browser.resize(1200, 1600);

        for (String path : List.of(
                "status.html?q=legible",
                "status.html?q=legible&tab=stranded",
                "program.html?id=" + id,
                "new.html?example=hop.frog",
                "missing")) {
            browser.open(site, path);
            assertLegible();
        }
        SampleServers.act(site, waiting, "cancel");
        servers.nested().send("POST", "run.html", "{'name': 'Ada'}".getBytes(UTF_8));
        browser.open(servers.nested(), "status.html?tab=refused");
        assertThat(browser.text(".refusal mark")).contains("'");
        assertLegible();
        browser.open(servers.nested(), "status.html");
        assertLegible();

        browser.script("document.querySelector('#welcome h3').style.color = '#555'");
        assertThat(Legibility.faintTexts(browser))
                .as("a planted fault")
                .singleElement()
                .asString()
                .startsWith("The pond is still");
    }

    private static void assertLegible() throws IOException {
        browser.script("document.querySelector('#pause').click()");
        assertThat(Legibility.unnamedControls(browser)).as(browser.url()).isEmpty();
        for (String scheme : List.of("light", "dark")) {
            browser.prefer(scheme);
            assertThat(Legibility.faintTexts(browser))
                    .as("%s in %s", browser.url(), scheme)
                    .isEmpty();
        }
    }
}
