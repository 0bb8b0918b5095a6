package froggy.syntax;

import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.json.Json;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is accepted, with or without a warning. */
class ProgramReaderTest {
    private static final String CLEAN = """
            {"name":"Zoë","mood":"new","kont":{"ty":"seq-k","args":[[\
            {"ty":"loop","args":[3,{"ty":"set-mood","args":["off"]}]},\
            {"ty":"goto","args":["localhost",8055]},{"ty":"sleep","args":[0.5]}],{"ty":"base-k","args":[]}]}}""";
    private static final Program ZOE = new Program(
            "Zoë",
            "new",
            new Kont.SeqK(List.of(loop(3, mood("off")), new Exp.Goto("localhost", 8055), sleep("0.5")), Kont.DONE));

    static Stream<String> cleanForms() {
        return Stream.of(
                CLEAN,
                "\r\n  " + CLEAN.replace(",", " ,\r\n\t") + "\r\n\r\n\n",
                CLEAN.replace("[3,", "[3.0,").replace("8055", "8.055E3").replace("0.5", "5e-1"),
                CLEAN.replace("[3,", "[3E0,").replace("ë", "\\u00eb"),
                CLEAN.replace("{\"ty\":\"base-k\",\"args\":[]}", "{\"args\":[],\"ty\":\"base-k\"}"));
    }

    @ParameterizedTest
    @MethodSource("cleanForms")
    void acceptsWithoutWarning(String json) {
        assertThat(read(json.getBytes(UTF_8), null)).isEqualTo(new Reading(ZOE, List.of()));
    }

    static Stream<Arguments> sloppyForms() {
        return Stream.of(
                arguments("\ufeff" + CLEAN, "a byte-order mark"),
                arguments(
                        CLEAN.replace("[3,", "[\"3\",").replace("8055", "\" 8055\""),
                        "a number in quotes (at $.kont.args[0][0].args[0])"),
                arguments(CLEAN.replace("\"kont\"", "\"Kont\""), "a key in another letter case (at $.Kont)"),
                arguments(
                        CLEAN.replace("set-mood", "SET-MOOD"),
                        "a form's name in another letter case (at $.kont.args[0][0].args[1].ty)"),
                arguments(
                        CLEAN.replace("localhost", " localhost\\t"),
                        "spaces round a host (at $.kont.args[0][1].args[0])"),
                arguments(CLEAN.replace("{\"name\"", "{\"id\":[null],\"name\""), "unknown fields (at $)"),
                arguments(CLEAN.replace("[0.5]", "[0.5],\"line\":7"), "unknown fields (at $.kont.args[0][2])"),
                arguments(Json.write(CLEAN), "a program encoded again as a JSON string"));
    }

    @ParameterizedTest
    @MethodSource("sloppyForms")
    void acceptsWithAWarning(String json, String kind) {
        assertThat(read(json.getBytes(UTF_8), null))
                .isEqualTo(new Reading(ZOE, List.of("Other servers may refuse " + kind)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void recognisesUtf16WithOrWithoutAMark(String charset) {
        String warning = "Other servers may refuse a body in " + charset + " rather than UTF-8";

        assertThat(read(CLEAN.getBytes(Charset.forName(charset)), null)).isEqualTo(new Reading(ZOE, List.of(warning)));
        assertThat(read(("\ufeff" + CLEAN).getBytes(Charset.forName(charset)), "utf-8"))
                .isEqualTo(new Reading(ZOE, List.of(warning, "Other servers may refuse a byte-order mark")));
    }

    @Test
    void followsADeclaredCharset() {
        assertThat(read(CLEAN.getBytes(ISO_8859_1), "iso-8859-1")).isEqualTo(new Reading(ZOE, List.of()));
    }

    @Test
    void acceptsAReplacementCharacterThatWasReallySent() {
        String json = "{\"name\":\"\ufffd\",\"mood\":\"\",\"kont\":{\"ty\":\"base-k\",\"args\":[]}}";
        assertThat(read(json.getBytes(UTF_8), null).program().name()).isEqualTo("\ufffd");
    }

    @Test
    void warnsOfASleepOfZero() {
        assertThat(read(CLEAN.replace("0.5", "0").getBytes(UTF_8), null).warnings())
                .containsExactly("Other servers may refuse a sleep of zero seconds (at $.kont.args[0][2].args[0])");
    }

    @Test
    void writesAsciiWithWholeNumbersAndNothingElse() {
        assertThat(Json.write(ZOE)).isEqualTo(CLEAN.replace("ë", "\\u00eb"));
        assertThat(Json.write(sleep("600.00"))).isEqualTo("{\"ty\":\"sleep\",\"args\":[600]}");
        assertThat(Json.write(sleep("1e30"))).isEqualTo("{\"ty\":\"sleep\",\"args\":[1E+30]}");
        assertThat(Json.write(mood("\ud83d\udc38\ud800")))
                .isEqualTo("{\"ty\":\"set-mood\",\"args\":[\"\\ud83d\\udc38\\ud800\"]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "frog-7.example.", "web_1", "7up.example", "127.0.0.1", "::1", "[::ffff:127.0.0.1]"})
    void knowsAPlainHost(String host) {
        assertThat(Hosts.isPlain(host)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a/b",
                "a?b",
                "a#b",
                "u@a",
                "a:80",
                "http://a",
                "a b",
                "a\r\nb",
                "a..b",
                "-a",
                "é.example",
                "a%2fb",
                "127.1",
                "2130706433",
                "0x7f000001",
                "127.0.0.01",
                "256.0.0.1",
                "::1%lo",
                "[::1",
                ":::",
                "[a]",
                "a\\b"
            })
    void knowsWhatIsNotAPlainHost(String host) {
        assertThat(Hosts.isPlain(host)).isFalse();
    }

    private static Reading read(byte[] body, String charset) {
        return ProgramReader.STANDARD.readBody(body, charset);
    }
}
