package froggy.syntax.text;

import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import froggy.lang.Program;
import froggy.syntax.Limits;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What DrRacket adds to a file, and Racket's comments, numbers and strings. */
class RacketSpellingsTest {
    private static final Program NAP = program("ada", sleep("1"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#lang racket\n",
                "#lang racket ",
                "; mine\r\n#lang typed/racket #| a\r\n|#\r\n",
                "#lang s-exp \"frog.rkt\" ; (a\r",
                "#!racket\n",
                "#!/usr/bin/env -S froggy run\n#lang plai\n",
                "#! /bin/sh (\\\n still the first line\n",
                ";; Two lines of comment,\n;; then the settings.\n"
                        + "#reader(lib \"htdp-beginner-reader.ss\" \"lang\")((modname |my (1|) (read-case-sensitive #t)"
                        + " (teachpacks ((lib \"image.rkt\" \"teachpack\" \"2htdp\")))"
                        + " (htdp-settings #(#t constructor repeating-decimal #f #t none #f () #f)))\n",
                "#|\n{\"ty\":\"seq\"} #| inner |# \" |#",
                "#;\n{\"ty\" \"seq\"}",
                "#;(sleep\n2)"
            })
    void ignoresWhatComesBeforeTextOrJson(String header) {
        for (String body : List.of("(sleep 1)", "{sleep 1}", "{\"ty\":\"sleep\",\"args\":[1]}", Json.write(NAP))) {
            assertThat(read(header + body)).isEqualTo(NAP);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(sleep 1) #;(sleep 2)",
                "(sleep #;2 1 #;\"3)\")",
                "#;#;(sleep 2) (sleep 3) (sleep 1)",
                "#; ; why\n #| not |# (seq #;(sleep 2) (sleep 3)) (sleep 1)",
                "{#;loop sleep 1}",
                "{#|a|#sleep #||#1}",
                "#;'a #;`(a ,b ,@c) #;#'d #;#&e (sleep 1)",
                "#;#(1) #;#hash((a . b)) #;#rx\"[(]\" #;#\"b\" #;#t(sleep 1)",
                "#;(f #\\( #\\; #\\\" |a ) b| c\\) #:key // “d”) (sleep 1)"
            })
    void ignoresComments(String text) {
        assertThat(read(text)).isEqualTo(NAP);
    }

    @ParameterizedTest
    @CsvSource({
        "1/2, 0.5",
        "+6/3, 2",
        "1/1024, 0.0009765625",
        "1/3, 0.333333334",
        "1/30000000000, 0.000000001",
        "1/2e3, 500",
        "1/3e1, 3.333333334",
        "'#e1.5', 1.5",
        "'#i2/3', 0.666666667",
        "'#X1e2', 482",
        "'#x1.8', 1.5",
        "'#x1l-1', 0.0625",
        "'#o1/10', 0.125",
        "'#b1e10', 4",
        "'#e#x10', 16",
        "'#d#i10', 10",
        "1d2, 100",
        "1F-2, 0.01",
        ".5s1, 5",
        "1.l1, 10"
    })
    void readsNumbers(String written, String seconds) {
        assertThat(read("(sleep " + written + ")")).isEqualTo(read("(sleep " + seconds + ")"));
    }

    @Test
    void readsCountsAndPortsInTheSameWay() {
        assertThat(read("(loop 6/2 (goto \"localhost\" #x1F77))"))
                .isEqualTo(read("(loop 3 (goto \"localhost\" 8055))"));
    }

    static Stream<Arguments> strings() {
        return Stream.of(
                arguments("\\a\\e\\v\\'", "\007\033\013'"),
                arguments("\\351\\08\\x414\\xAg", "é\08A4\ng"),
                arguments("\\ue9 \\u00411\\U1F438\\U0001F4381", "é A1🐸🐸1"),
                arguments("a\nb\r\nc\rd ", "a\nb\nc\nd "),
                arguments("a\\\n b\\\r\nc", "a bc"),
                arguments("#| a #;b\n#lang c", "#| a #;b\n#lang c"));
    }

    @ParameterizedTest
    @MethodSource("strings")
    void readsStrings(String written, String value) {
        assertThat(read("(set-mood \"" + written + "\")")).isEqualTo(program("ada", mood(value)));
    }

    @Test
    void longRunsOfCommentsNeedNoStack() {
        int times = 100_000;
        for (String comment : List.of(
                "#;".repeat(times) + "a ".repeat(times),
                "#|".repeat(times) + "|#".repeat(times),
                "#;" + "'".repeat(times) + "a\\b|c|".repeat(times),
                "#! " + "a\\\n".repeat(times))) {
            assertThat(read(comment + "\n(sleep 1)")).isEqualTo(NAP);
        }
        assertThatThrownBy(() -> read("#;(".repeat(times))).hasMessageStartingWith(Limits.TOO_DEEP);
    }

    @Test
    void saysHowToSaveDrRacketsOwnFormatAsText() {
        // An image makes such a file large, and not UTF-8.
        String file = "#reader(lib\"read.ss\"\"wxme\")WXME0109 ## \n" + "\u0089PNG".repeat(300_000);
        String steps = "File > Save Other > Save Definitions As Text";

        assertThatThrownBy(() -> read(file)).hasMessageContaining(steps);
        assertThatThrownBy(() -> ProgramReader.STANDARD.readSource(file.getBytes(ISO_8859_1), "ada"))
                .hasMessageContaining(steps);
    }

    private static Program read(String text) {
        return ProgramReader.STANDARD.readSource(text, "ada").program();
    }
}
