package froggy.syntax;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.syntax.json.Json;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RefusalsTest {
    private static final String DONE = "{\"ty\":\"base-k\",\"args\":[]}";
    private static final String EMPTY_PROGRAM = "{\"name\":\"a\",\"mood\":\"b\",\"kont\":" + DONE + "}";

    @ParameterizedTest
    @CsvFileSource(resources = "/refusals/bodies.txt", delimiterString = " => ", quoteCharacter = '`')
    void namesTheFaultInABody(String body, String message) {
        assertThat(refusal(body)).hasMessage(message);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/refusals/expressions.txt", delimiterString = " => ", quoteCharacter = '`')
    void namesTheFaultInAnExpression(String exp, String message) {
        assertThat(refusal(around(exp))).hasMessage(message.replace("$EXP", "$.kont.args[1]"));
    }

    @Test
    void saysThatABodyIsEmptyOrCutOffWhereverItIsCut() {
        String body = around("{\"ty\":\"goto\",\"args\":[\"\\u006cocalhost\", 8.055e3],\"x\":true}");

        assertThat(refusal(" \r\n")).hasMessage("Expected a program but the body is empty");
        for (int length = 1; length < body.length(); length++) {
            assertThat(refusal(body.substring(0, length)))
                    .hasMessage(
                            "Expected the rest of the program but the body is cut off (at line 1, column %d)",
                            length + 1);
        }
    }

    @Test
    void countsLinesAndColumnsInALongBody() {
        String body = "{\"x\":[" + ("\"" + "é".repeat(5000) + "\",\r\n").repeat(20) + "  'oops']}";

        assertThat(refusal(body))
                .hasMessage(
                        "Expected a value but found single quotes; JSON needs double quotes (at line 21, column 3)");
        assertThat(read(EMPTY_PROGRAM.replace(
                                "\"a\"", "\"a\"," + body.replace("'", "\"").replaceAll("[{}]", "")))
                        .name())
                .isEqualTo("a");
    }

    @Test
    void refusesBytesThatAreNotInTheCharset() {
        byte[] latin1 = EMPTY_PROGRAM.replace("\"a\"", "\"Zoë\"").getBytes(ISO_8859_1);

        assertThatThrownBy(() -> ProgramReader.STANDARD.readBody(latin1, null))
                .hasMessage("Expected UTF-8 but found the byte 0xeb; save or send the program as UTF-8"
                        + " (at line 1, column 12)");
        assertThatThrownBy(() -> ProgramReader.STANDARD.readBody(latin1, "pond"))
                .hasMessage("Expected a charset such as UTF-8 in Content-Type but found \"pond\"");
    }

    @Test
    void limitsTheBody() {
        String full = EMPTY_PROGRAM + " ".repeat(Limits.BODY_BYTES - EMPTY_PROGRAM.length());

        assertThat(read(full).name()).isEqualTo("a");
        assertThat(refusal(full + " "))
                .hasMessage("The body is over the limit of 1048576 bytes")
                .matches(e -> ((BadProgramException) e).tooLarge());
    }

    @Test
    void limitsTextInCharactersRatherThanUnits() {
        assertThat(read(Json.write(program("🐸".repeat(4096)))).name()).hasSize(8192);
        assertThat(refusal(Json.write(program("a".repeat(4097)))))
                .hasMessage("A name of 4097 characters is over the limit of 4096 (at $.name)");
    }

    @Test
    void limitsNumbersBeforeReadingThem() {
        for (String number : new String[] {"1".repeat(101), "9".repeat(500_000), '"' + "9".repeat(500_000) + '"'}) {
            assertThat(refusal(around("{\"ty\":\"sleep\",\"args\":[" + number + "]}")))
                    .hasMessageStartingWith(Limits.NUMBER_TOO_LONG);
        }
    }

    @Test
    void limitsNesting() {
        Program deepest = program("deep", nest(198, mood("x")));

        assertThat(read(Json.write(deepest))).isEqualTo(deepest);
        assertThat(refusal(Json.write(program("deep", nest(199, mood("x"))))))
                .hasMessageStartingWith("Forms are nested over the limit of 200 deep");
        assertThat(refusal("[".repeat(1_000_000)))
                .hasMessageStartingWith("Forms are nested over the limit of 200 deep");
    }

    @Test
    void refusesAProgramThatWouldOutgrowTheSizeLimit() {
        Exp moods = new Exp.Seq(Collections.nCopies(50, mood("m".repeat(4000))));

        assertThat(refusal(Json.write(program("grows", nest(40, seq(hop(8055), moods))))))
                .hasMessageMatching(
                        "At a later goto this program would grow to 8\\d{6} bytes, over the limit of 1048576.*");
        assertThat(read(Json.write(program("stays", nest(40, moods)))).name()).isEqualTo("stays");
    }

    @Test
    void refusesAProgramThatWouldOutgrowTheSizeLimitAsAscii() {
        String mood = "{\"ty\":\"set-mood\",\"args\":[\"" + "é".repeat(4000) + "\"]}";
        String steps = Json.write(hop(8055)) + ("," + mood).repeat(50);

        assertThat(refusal(around("{\"ty\":\"seq\",\"args\":[" + steps + "]}")))
                .hasMessageContaining("over the limit of 1048576");
    }

    @Test
    void refusesAProgramThatWouldOutgrowTheDepthLimit() {
        assertThat(read(Json.write(program("fits", nest(100, hop(8055))))).name())
                .isEqualTo("fits");
        assertThat(refusal(Json.write(program("grows", nest(101, hop(8055))))))
                .hasMessageStartingWith(
                        "At a later goto this program's forms would be nested 202 deep, over the limit of 200");
    }

    private static Exp nest(int loops, Exp exp) {
        return loops == 0 ? exp : loop(2, nest(loops - 1, exp));
    }

    private static String around(String exp) {
        return EMPTY_PROGRAM.replace(DONE, "{\"ty\":\"loop-k\",\"args\":[1," + exp + "," + DONE + "]}");
    }

    private static Program read(String body) {
        return ProgramReader.STANDARD.readBody(body.getBytes(UTF_8), null).program();
    }

    private static BadProgramException refusal(String body) {
        return catchThrowableOfType(BadProgramException.class, () -> read(body));
    }
}
