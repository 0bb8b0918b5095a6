package froggy.course.stepper;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.ProgramReader;
import froggy.testing.Browser;
import froggy.testing.Legibility;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(SampleServers.Shared.class)
class StepBrowserIT {
    private static Browser browser;

    private final SampleServers servers;
    private final Site site;

    StepBrowserIT(SampleServers servers) {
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
        browser.resize(1366, 650);
        browser.errors();
    }

    /** About 50 kB that compress badly. */
    static String longProgram() {
        return new Random(1)
                .longs(1800)
                .mapToObj(number -> "(set-mood \"" + Long.toUnsignedString(number, 36) + "\")\n")
                .collect(joining("", "", "(goto \"localhost\" 1)"));
    }

    @Test
    void stepsByArrowKeysAndIsLegible() throws IOException {
        browser.open(site, "new.html");
        browser.find("#name").sendKeys("Bea");
        browser.find("#source").sendKeys("(loop 2 (goto \"localhost\" 8055)) (sleep 1)");
        browser.find("#step").click();
        browser.awaitText("h1", "Bea step 0 of 8");

        press("step 2 of", Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.LEFT);
        press("step 8 of", Keys.chord(Keys.SHIFT, Keys.DOWN));
        press("step 0 of", Keys.chord(Keys.SHIFT, Keys.UP));
        press("step 3 of", Keys.chord(Keys.SHIFT, Keys.RIGHT));
        press("step 5 of", Keys.chord(Keys.SHIFT, Keys.RIGHT));
        assertThat(browser.url()).endsWith("&name=Bea&step=5");
        browser.find("[data-copy=json]").click();
        browser.awaitText("[data-copy=json]", "Copied");
        assertThat((String) browser.script("return getSelection().toString()"))
                .startsWith("{\"name\":\"Bea\"")
                .endsWith("}");

        browser.find("[data-copy=curl]").click();
        assertThat(browser.text("[data-copy=json]")).isEqualTo("Copy");

        browser.resize(360, 1800);
        assertThat(Legibility.scrollsSideways(browser)).isFalse();
        assertThat(Legibility.unnamedControls(browser)).isEmpty();
        browser.script("getSelection().empty(); scrollTo(0, 0)");
        for (String scheme : List.of("light", "dark")) {
            browser.prefer(scheme);
            assertThat(Legibility.faintTexts(browser)).as(scheme).isEmpty();
        }

        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aStepOfALongProgramHasALinkThatAnyServerOpens() {
        browser.open(site, "step.html");
        browser.script("document.getElementById('program').value = arguments[0]", longProgram());
        browser.find("#submit").click();
        browser.awaitText("h1", "step 0 of");
        press("step 2 of", Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.LEFT);

        browser.reload();
        browser.awaitText("h1", "step 2 of");
        press("step 3,601 of", Keys.chord(Keys.SHIFT, Keys.RIGHT));
        browser.find("#rule a").click();
        String link = browser.url().substring(site.base().toString().length());

        browser.open(servers.nested(), link);
        browser.awaitText("h1", "step 3,601 of");
        assertThat(browser.text("#source mark")).isEqualTo("(goto \"localhost\" 1)");
        assertThat(browser.errors()).isEmpty();

        browser.open(servers.nested(), link.substring(0, 9000));
        browser.awaitText("#detail", "cut short");
    }

    @Test
    void theAddressOfAStoredProgramFollowsTheStep() {
        String id = site.run(ProgramReader.STANDARD
                        .readSource("(seq)".repeat(400), "Stored")
                        .program())
                .getString("id");
        browser.open(site, "step.html?id=" + id);

        press("step 2 of", Keys.RIGHT, Keys.RIGHT);

        assertThat(browser.url()).contains("step.html?z=").endsWith("&step=2");
    }

    @Test
    void keepsTheMarkTheContinuationAndTheFocusInPlace() {
        String source = ("(set-mood \"" + "sulky ".repeat(12) + "\")\n").repeat(38);
        for (int width : List.of(1366, 360)) {
            browser.resize(width, 650);
            browser.open(site, "step.html?z=" + CompressedText.of(source).base64());

            browser.find("#end").sendKeys(Keys.ENTER);
            browser.awaitText("h1", "step 76 of 76");

            assertThat(browser.text(":focus")).isEqualTo("End");
            assertThat(List.of("#source mark", "#frames li", "#back", "#time")).allMatch(browser::isInSight);
            assertThat(browser.find("#server dd").getSize().getHeight())
                    .as("one line")
                    .isLessThan(30);
        }
    }

    @Test
    void saysWhenTheServerHangsOrIsGone() {
        browser.open(site, "step.html?program=(sleep+1)");

        browser.setHung(true);
        browser.find("#forward").click();
        browser.awaitText("#connection", "Waiting for the server");
        browser.setHung(false);
        browser.awaitText("h1", "step 1 of");

        browser.setOffline(true);
        browser.find("#forward").click();
        browser.awaitText("#connection", "The server does not answer");
        browser.setOffline(false);
        press("step 2 of", Keys.RIGHT);
        assertThat(browser.text("#connection")).isEmpty();
    }

    private static void press(String expected, CharSequence... keys) {
        browser.find("body").sendKeys(keys);
        browser.awaitText("h1", expected);
    }
}
