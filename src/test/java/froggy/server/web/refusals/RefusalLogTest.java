package froggy.server.web.refusals;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import froggy.server.web.upload.FailedUpload;
import froggy.syntax.BadProgramException;
import froggy.syntax.Excerpt;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalLogTest {
    private static final String BASE_K = "{\"ty\":\"base-k\",\"args\":[]}";
    private static final String BAD_SLEEP = "{\"ty\":\"sleep\",\"args\":[-17]}";

    private final AtomicLong clock = new AtomicLong();
    private final List<Integer> counted = new ArrayList<>();
    private final RefusalLog log = new RefusalLog(clock::incrementAndGet, counted::add);

    private static String body(String name, String steps) {
        return "{\"name\":\"" + name + "\",\"mood\":\"ok\",\"kont\":{\"ty\":\"seq-k\",\"args\":[" + steps + "," + BASE_K
                + "]}}";
    }

    private Refusal refuse(String sender, byte[] body, String charset) {
        BadProgramException bad =
                catchThrowableOfType(BadProgramException.class, () -> ProgramReader.STANDARD.readBody(body, charset));
        log.recordBadProgram(sender, 400, bad, body, charset);
        return log.newestFirst().get(0);
    }

    private Refusal refuse(String body) {
        return refuse("10.0.0.1", body.getBytes(UTF_8), null);
    }

    private static String shown(Refusal refusal) {
        Excerpt excerpt = refusal.excerpt();
        return excerpt.before() + "«" + excerpt.marked() + "»" + excerpt.after();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"name":"a","mood":"b","kont":{"ty":"seq-k","args":[ «{"ty":"seq","args":[]}» ,{}]}}
            {"kont" : {"args":[[], {"args":[], "ty" : «"base"» }], "ty":"seq-k"},"name":"a","mood":"b"}
            {"x":{"name":[1,{"mood":2}]},"name":"mood","MOOD":«null»,"kont":1}
            {"n\\u0061me":«12.5e3»,"mood":"b"}
            {"name":"🐸","mood":"]}","kont":{"ty":"loop-k","args":«[1, 2]»}} and more
            «{"name":"a","mood":"b"}»
            «[1,2]»
            «42»
            {"name":"🐸🐸",«mood»:"b"}
            {"name":"a",«}»
            {"name":"a","mood":"b",«"name"»:{"x":[1]}}
            {"name":"a","mood":«»
            """)
    void marksTheMistake(String expected) {
        assertThat(shown(refuse(expected.replaceAll("[«»]", "")))).isEqualTo(expected);
    }

    @Test
    void marksAPathWhereverTheParsersBuffersEnd() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String good = "{\"ty\":\"set-mood\",\"args\":[\"" + "é\\\"".repeat(random.nextInt(2000)) + "\"]},"
                    + " \r\n".repeat(random.nextInt(3000));
            Refusal refusal = refuse(body("Ada", "[" + good.repeat(random.nextInt(4)) + BAD_SLEEP + "]"));

            assertThat(shown(refusal)).contains("\"args\":[«-17»]}]").hasSizeLessThan(400);
        }
    }

    @Test
    void marksTheMistakeHoweverTheBodyIsEncoded() {
        String body = body("Zoë", "[" + BAD_SLEEP + "]");
        String twice = Json.PROVIDER.createValue(body).toString();

        for (byte[] bytes : List.of(body.getBytes(UTF_16), ("\ufeff" + body).getBytes(UTF_8), twice.getBytes(UTF_8))) {
            assertThat(shown(refuse("10.0.0.1", bytes, null))).isEqualTo(body.replace("-17", "«-17»"));
        }
        assertThat(shown(refuse("{\r\n\"name\":\r\"a\",\n  oops}"))).endsWith("  «oops»}");
    }

    @Test
    void keepsAFewLinesAndWholeCharacters() {
        assertThat(shown(refuse("[" + "1,\n".repeat(50) + "x" + "\n2".repeat(50))))
                .isEqualTo("...\n1,\n1,\n1,\n«x»\n2\n2\n2...");
        assertThat(shown(refuse("{\"name\":[\"" + "a🐸".repeat(500) + "\"]}")))
                .matches("\\{\"name\":«\\[\"[a🐸]+\\.\\.\\.»");
    }

    @Test
    void namesAContentLengthThatCountsCharacters() {
        String moodLast = "{\"name\":\"a\",\"kont\":" + BASE_K + ",\"mood\":\"";
        for (String body :
                List.of(body("Zoë", "[]"), body("🐸".repeat(9), "[]"), moodLast + "青蛙\"}", moodLast + "🐸🐸\"}")) {
            for (int length : List.of(body.length(), body.codePointCount(0, body.length()))) {
                assertThat(refuse("10.0.0.1", Arrays.copyOf(body.getBytes(UTF_8), length), null)
                                .hint())
                        .as(body)
                        .contains("counts characters rather than bytes");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                         | no Content-Length header
            {"name":"a"                | closing bracket
            \\r\\n{"name":"a"          | one blank line
            program=%7B%22name         | a form
            [object Object]            | JSON library
            {'name': 'a'}              | JSON library
            (sleep 1)                  | text syntax
            '#hasheq((name . "Bo"))    | jsexpr->string
            (hasheq 'name "Bo")        | jsexpr->string
            '{name:a}'                 | single quotes were sent
            Host: localhost\\r\\n\\r\\n{} | a header
            1f\\r\\n{"name":           | chunked
            """)
    void namesTheUsualCause(String body, String hint) {
        assertThat(refuse(body.translateEscapes()).hint()).contains(hint);
    }

    @Test
    void blamesTheLengthOnlyAsFarAsItCanExplainTheCut() {
        String body = body("Zoé", "[]");

        assertThat(refuse(body.substring(0, body.length() - 1)).hint())
                .contains("bracket or quote is missing", "counts characters");
        assertThat(refuse(body.substring(0, body.length() - 3)).hint())
                .contains("bracket or quote is missing")
                .doesNotContain("characters");
    }

    @Test
    void isSureOfTheCauseGivenAllThatWasSent() {
        String text = body("Zoé", "[]");
        byte[] body = text.getBytes(UTF_8);
        byte[] unclosed = Arrays.copyOf(body, body.length - 1);

        assertThat(Hints.explain(body, body.length)).isEmpty();
        assertThat(Hints.explain(body, -1)).isEmpty();
        assertThat(Hints.explain(body, text.length()).orElseThrow())
                .endsWith("came. Content-Length counts characters rather than bytes.");
        assertThat(Hints.explain(body, 20).orElseThrow()).contains("too small");
        assertThat(Hints.explain(body, body.length + 2).orElseThrow()).contains("too large");
        assertThat(Hints.explain(unclosed, body.length).orElseThrow()).contains("Flush");
        assertThat(Hints.explain(unclosed, unclosed.length)).contains("A closing bracket or quote is missing.");
    }

    @Test
    void marksAByteThatIsNotUtf8() {
        Refusal refusal = refuse("10.0.0.1", body("Zoë", "[]").getBytes(ISO_8859_1), null);

        assertThat(shown(refusal)).startsWith("{\"name\":\"Zo«\ufffd»\"");
        assertThat(refusal.hint()).contains("Latin-1");
    }

    @Test
    void guessesNoCauseForAMistakeInTheProgram() {
        assertThat(refuse(body("Zoë", BAD_SLEEP)).hint()).isEmpty();
    }

    @Test
    void keepsNoValueOfAHeader() {
        Refusal refusal = refuse("10.0.0.1", body("a", "[]").getBytes(UTF_8), "secret");

        assertThat(refusal.reason()).isEqualTo("Expected a charset such as UTF-8 in Content-Type");
    }

    @Test
    void keepsNoJourneyOfABatchThatWasCutOff() {
        String journey = UUID.randomUUID().toString();
        byte[] start = (journey + " 1 public - {").getBytes(UTF_8);

        log.recordFailedBatch("10.0.0.1", new FailedUpload(400, "cut off", 500, start.length, start));

        assertThat(log.newestFirst())
                .singleElement()
                .asString()
                .contains("cut off")
                .doesNotContain(journey);
    }

    @Test
    void countsRepeatsAndShowsTheLatest() {
        refuse(body("First", BAD_SLEEP));
        refuse("10.0.0.2", body("Other", BAD_SLEEP).getBytes(UTF_8), null);
        Refusal repeated = refuse(body("Second", BAD_SLEEP));

        assertThat(log.newestFirst()).extracting(Refusal::count).containsExactly(2L, 1L);
        assertThat(repeated.time()).isEqualTo(3);
        assertThat(shown(repeated)).contains("Second");
        assertThat(counted).containsExactly(400, 400, 400);
    }

    @Test
    void aNoisyNetworkPushesOutOnlyItsOwn() {
        log.recordWrongMethod("10.0.0.2", "quiet");
        for (int i = 0; i < 1000; i++) {
            log.recordWrongMethod("2001:db8::" + i, "noise " + i);
        }

        assertThat(log.newestFirst())
                .extracting(Refusal::reason)
                .hasSize(RefusalLog.CAPACITY)
                .startsWith("noise 999")
                .endsWith("noise 951", "quiet");
    }

    @Test
    void amongEqualSendersTheOldestGoes() {
        for (int i = 0; i < 200; i++) {
            log.recordWrongMethod("10.0.0." + i, "same");
        }

        assertThat(log.newestFirst())
                .extracting(Refusal::sender)
                .startsWith("10.0.0.199")
                .endsWith("10.0.0.150");
    }
}
