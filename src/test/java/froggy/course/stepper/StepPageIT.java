package froggy.course.stepper;

import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.testing.SampleServers;
import froggy.testing.Site;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SampleServers.Shared.class)
class StepPageIT {
    private static final String ADA = """
            (program "<b>Ada" "calm" ; the example in the protocol
              (loop 3 (set-mood "off") (goto "localhost" 8055) (sleep 0.5)))""";
    private static final String LONG_ADA = ("; " + "padding ".repeat(9) + "\n").repeat(200) + ADA;

    private final Site site;

    StepPageIT(SampleServers servers) {
        this.site = servers.home();
    }

    @Test
    void leadsByPlainLinksToTheBodyOfAGoto() {
        Document start = get("step.html?" + fields(ADA, ""));
        assertThat(start.select("#back").hasAttr("href")).isFalse();

        Document atGoto = get(start.select("#next-goto").attr("href"));

        assertThat(atGoto.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(atGoto.select("h1").text()).isEqualTo("<b>Ada step 7 of 26");
        assertThat(atGoto.select("#source").text()).isEqualTo(ADA);
        assertThat(atGoto.select("#source mark").text()).isEqualTo("(goto \"localhost\" 8055)");
        assertThat(atGoto.select("#frames .word").eachText()).containsExactly("seq-k", "loop-k 2", "base-k");
        assertThat(atGoto.expectFirst("#json").wholeText())
                .startsWith("{\"name\":\"<b>Ada\",\"mood\":\"off\",\"kont\":");
        assertThat(get(atGoto.select("#forward").attr("href"))
                        .select(".changed dd")
                        .text())
                .isEqualTo("localhost:8055");
        assertThat(get("step.html?" + fields(ADA, "999")).select("#ending").text())
                .contains("the program ends");
        assertThat(get("step.html?" + fields(atGoto.expectFirst("#json").wholeText(), ""))
                        .select("#frames .word")
                        .eachText())
                .containsExactly("seq-k", "loop-k 2", "base-k");
    }

    @Test
    void redirectsAPostToItsLinkEvenIfThatMustBeCompressed() {
        assertThat(post(fields(ADA, "3")).headers().firstValue("Location")).contains("step.html?" + fields(ADA, "3"));

        String link =
                post(fields(LONG_ADA, "7")).headers().firstValue("Location").orElseThrow();
        Document page = get(link);

        assertThat(link).startsWith("step.html?z=").endsWith("&step=7");
        assertThat(page.select("#link").attr("href")).isEqualTo(link);
        assertThat(page.select("#step-form #program").val()).isEqualTo(LONG_ADA);
        assertThat(page.select("#source").text()).startsWith("…").endsWith(ADA);
        assertRefused(link.substring(0, 60), 400, "cut short");
    }

    @Test
    void readsACompressedLinkThatItDidNotWrite() {
        assertThat(get("step.html?z=eJzTKM5JTS1QMNRUsFY4vBIAIMYEow&name=Kept&step=1")
                        .select("h1, #source")
                        .text())
                .isEqualTo("Kept step 1 of 2 (sleep 1) ; é");
    }

    @Test
    void stepsThroughAVeryLongProgramByItsForm() {
        String source = StepBrowserIT.longProgram();

        Document page = Jsoup.parse(post(fields(source, "7")).body());

        assertThat(page.select("#link").attr("href")).startsWith("step.html#z=").endsWith("&step=7");
        assertThat(page.select("button[form=step-form][name=step]").eachAttr("value"))
                .startsWith("0", "6", "8");
        assertThat(page.select("#step-form #program").val()).isEqualTo(source);
    }

    @Test
    void saysWhyThereIsNoNextGoto() {
        assertThat(whyNoGoto("(loop 20000 (seq)) (goto \"localhost\" 1)"))
                .startsWith("The next goto lies beyond step 10,000");
        assertThat(whyNoGoto("(sleep 1e30) (goto \"localhost\" 1)")).contains("sleeps for ever");
        assertThat(whyNoGoto("(loop 20000 (seq))")).isEqualTo("No goto lies ahead.");
        assertThat(whyNoGoto(ADA)).isEmpty();
    }

    private String whyNoGoto(String source) {
        return get("step.html?" + fields(source, "")).select("#no-goto").text();
    }

    @Test
    void showsAStoredProgramWithItsFrames() {
        Kont kont = new Kont.SeqK(List.of(), new Kont.LoopK(2, sleep("0.001"), Kont.DONE));
        String id = site.run(new Program("Stepped", "calm", kont)).getString("id");

        String link = "step.html?id=" + id;

        assertThat(get(link).select("#frames .word").eachText()).containsExactly("seq-k", "loop-k 2", "base-k");
    }

    @Test
    void namesWhatIsWrong() {
        assertRefused("step.html?" + fields("(slep 1)", ""), 400, "did you mean sleep?");
        assertRefused("step.html?" + fields(ADA, "-1"), 400, "Expected a step of 0 or more");
        assertRefused("step.html?program=%ff", 400, "Expected UTF-8");
        assertRefused("step.html?z=!", 400, "cut short or changed");
        assertRefused("step.html?z=" + CompressedText.of(" ".repeat(2 << 20)).base64(), 413, "over the limit");
        assertRefused("step.html?id=nobody", 404, "No program here");
    }

    /** The server has a small heap. */
    @Test
    void boundsThePageAndTheWork() {
        assertThat(get("step.html?" + fields("(loop 1000000000000000000 (seq))", "99999"))
                        .select("#ending")
                        .text())
                .isEqualTo("This page stops after 10,000 steps, with work left.");

        String nested = "(loop 2 ".repeat(90) + "(goto \"localhost\" 1)" + "(seq)".repeat(300) + ")".repeat(90);
        String deep = site.get("step.html?" + fields(nested, "183")).body();
        assertThat(deep).contains("too long to show here").hasSizeLessThan(100_000);

        String wide = fields("(seq)".repeat(40_000), "99999");
        String link = post(wide).headers().firstValue("Location").orElseThrow();
        assertThat(IntStream.range(0, 3).parallel().mapToObj(i -> site.get(link).body()))
                .allSatisfy(page ->
                        assertThat(page).contains("because they are large").hasSizeLessThan(220_000));
    }

    private void assertRefused(String path, int status, String reason) {
        HttpResponse<String> response = site.get(path);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).contains(reason);
    }

    private Document get(String path) {
        HttpResponse<String> response = site.get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return Jsoup.parse(response.body());
    }

    private HttpResponse<String> post(String fields) {
        return site.send("POST", "step.html", fields.getBytes(UTF_8));
    }

    private static String fields(String source, String step) {
        return "program=" + URLEncoder.encode(source, UTF_8) + "&step=" + step;
    }
}
