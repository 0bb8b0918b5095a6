package froggy.syntax;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.lang.Program;
import froggy.syntax.json.Json;
import froggy.syntax.text.FrogPrinter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    private static final Program ADA = program("ada", loop(3, mood("zoë; (off)"), hop(8055), sleep("0.5")));
    private static final String BARE = "(loop 3 (set-mood \"zoë; (off)\") (goto \"127.0.0.1\" 8055) (sleep 0.5))";

    static Stream<String> spellings() {
        return Stream.of(
                BARE,
                "(program \"ada\" \"new\" " + BARE + ")",
                "{PROGRAM \"ada\"\"new\"" + BARE + "}",
                "{Loop 3.0 [seq{SET-MOOD\"zo\\u00EB; (off)\"}(goto \"127.0.0.1\" 8055)(sleep .5)]}",
                "; {\"a\": \"comment\"}\r\n[loop\u00a03 ; “laps”\r" + BARE.substring(8, BARE.length() - 1) + "] ;",
                "\ufeff" + BARE,
                "\ufeff \n" + Json.write(ADA),
                Json.write(Json.write(ADA)),
                Json.write(loop(3, mood("zoë; (off)"), hop(8055), sleep("0.5"))));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsEverySpellingAsTheSameProgram(String text) {
        assertThat(read(text).program()).isEqualTo(ADA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsTextInAnyUnicodeEncodingWithoutAWarning(String charset) {
        for (String mark : List.of("", "\ufeff")) {
            byte[] bytes = (mark + BARE).getBytes(Charset.forName(charset));

            assertThat(ProgramReader.STANDARD.readSource(bytes, "ada")).isEqualTo(new Reading(ADA, List.of()));
        }
    }

    @Test
    void warnsOfWhatOtherServersMayRefuse() {
        assertThat(read("(sleep 1)\n(sleep 0)").warnings())
                .containsExactly("Other servers may refuse a sleep of zero seconds (at line 2, column 8)");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/refusals/sources.txt", delimiterString = " => ", quoteCharacter = '`')
    void namesTheFault(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("¶", "\r\n"))).hasMessage(message);
    }

    @Test
    void namesTheColourCodesOfTextCopiedFromATerminal() {
        assertThatThrownBy(() -> read("\033[32m" + BARE))
                .hasMessage("Expected plain text but found the control character \\u001b (at line 1, column 1)");
    }

    @Test
    void countsDepthAsTheJsonWillHaveIt() {
        Program deepest = read("(seq ".repeat(199) + ")".repeat(199)).program();

        assertThat(ProgramReader.STANDARD
                        .readBody(Json.write(deepest).getBytes(UTF_8), null)
                        .program())
                .isEqualTo(deepest);
        for (String text : List.of(
                "(seq ".repeat(200) + ")".repeat(200),
                "(loop 1 (seq) ".repeat(100) + "(seq)" + ")".repeat(100),
                "(".repeat(500_000))) {
            assertThatThrownBy(() -> read(text)).hasMessageStartingWith(Limits.TOO_DEEP);
        }
    }

    @Test
    void appliesTheLimitsOfJson() {
        assertThatThrownBy(() -> read(";\n".repeat(600_000)))
                .hasMessage("The program is over the limit of 1048576 bytes");
        assertThatThrownBy(() -> read(";\n".repeat(300_000) + "(seq)".repeat(50_000)))
                .hasMessage("As the JSON that travels, this program takes 1150086 bytes, over the limit of 1048576");
        assertThatThrownBy(() -> read("(loop 2 ".repeat(40) + BARE.repeat(500) + ")".repeat(40)))
                .hasMessageStartingWith("At a later goto this program would grow to");
        assertThatThrownBy(() -> ProgramReader.STANDARD.readSource(BARE, "a".repeat(4097)))
                .hasMessage("A name of 4097 characters is over the limit of 4096");
    }

    @Test
    void everyExampleIsAProgramThatStaysOnThisMachine() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            List<Path> examples = files.toList();
            assertThat(examples).hasSizeGreaterThan(4);
            for (Path example : examples) {
                Reading reading = ProgramReader.STANDARD.readSource(Files.readAllBytes(example), "example");

                assertThat(reading.warnings()).isEmpty();
                assertThat(FrogPrinter.print(reading.program()))
                        .doesNotContainPattern("\\(goto (?!\"localhost\" 805[45]\\))");
            }
        }
    }

    private static Reading read(String text) {
        return ProgramReader.STANDARD.readSource(text, "ada");
    }
}
