package froggy.course.check.scenario;

import static froggy.course.check.scenario.Scenario.ada;
import static froggy.course.check.scenario.Scenario.sleeper;

import froggy.course.check.scenario.RequestStyle.Delivery;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.syntax.Limits;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Every way in which a goto may differ from the plainest one. The list serves both directions: each entry is a probe
 * that a receiver must pass, and {@code GotoRules} lets a sender do only what some entry does.
 */
public enum Liberty {
    // The spelling of the JSON.
    KEY_ORDER("keys may come in any order", "Look fields up by name.", BodyEncoding.KEYS_REVERSED),
    WHITE_SPACE(
            "JSON may have spaces and line breaks",
            "Read the whole body, not one line. It may hold a blank line.",
            BodyEncoding.SPACED),
    EXTRA_FIELDS("JSON may have extra fields", "Ignore the fields that you do not know.", BodyEncoding.EXTRA_FIELDS),
    DECIMAL_COUNT(
            "a count may be written as 2.0",
            "Many languages write every number with a point. Convert a count to an integer.",
            home -> Samples.twoLoops().encodedAs(BodyEncoding.DECIMAL_POINTS)),
    DECIMAL_PORT(
            "a goto's port may be written as 8055.0",
            "Many languages write every number with a point. Convert the port to an integer.",
            home -> ada(Kont.seq(List.of(home), Kont.DONE)).encodedAs(BodyEncoding.DECIMAL_POINTS)),
    EXPONENTS(
            "a number may have an exponent",
            "Java and JavaScript write small and large numbers in this way. Use a JSON library.",
            home -> Samples.twoLoops().encodedAs(BodyEncoding.EXPONENTS)),

    // Forms that do nothing.
    EMPTY_SEQ_K(
            "a seq-k may be empty",
            "An empty seq-k goes on to its next frame.",
            home -> ada(new Kont.SeqK(List.of(), Samples.NAP))),
    ZERO_LOOP_K(
            "a loop-k may have a count of 0",
            "Test the count before the first lap, not after it.",
            home -> ada(new Kont.LoopK(0, Samples.NEVER_RUN, Samples.NAP))),
    EMPTY_SEQ(
            "a seq may be empty",
            "An empty seq does nothing.",
            home -> ada(new Kont.SeqK(List.of(new Exp.Seq(List.of())), Samples.NAP))),
    ZERO_LOOP(
            "a loop may have a count of 0",
            "Test the count before the first lap, not after it.",
            home -> ada(new Kont.SeqK(List.of(new Exp.Loop(0, Samples.NEVER_RUN)), Samples.NAP))),

    // The request.
    TWO_PACKETS(
            "a body may arrive in two packets",
            "One read may give only a part. Read until you have Content-Length bytes.",
            RequestStyle.PLAIN.with(Delivery.TWO_PACKETS)),
    CHUNKED(
            "a body may be chunked",
            "Node sends this way, with no Content-Length. Python's http.server does not join the chunks for you.",
            RequestStyle.PLAIN.without("Content-Length").with(RequestStyle.CHUNKED)),
    NO_CONTENT_TYPE(
            "a request may have no Content-Type",
            "Node sends none. Read the body as JSON, whatever its type.",
            RequestStyle.PLAIN.without("Content-Type")),
    FORM_CONTENT_TYPE(
            "a request may have a form's Content-Type",
            "curl and Python's urllib send this type. Read the raw body as JSON, whatever its type.",
            RequestStyle.PLAIN.without("Content-Type").with("Content-Type: application/x-www-form-urlencoded")),
    OTHER_CONTENT_TYPE(
            "a request may have another Content-Type, and a charset",
            "JavaScript's fetch sends this type. Read the body as JSON, whatever its type.",
            RequestStyle.PLAIN.without("Content-Type").with("Content-Type: text/plain;charset=UTF-8")),
    HEADER_SPELLING(
            "headers may be in lower case, with no space",
            "Compare the names of headers without regard to case, and trim their values.",
            RequestStyle.PLAIN.withEachHeader(
                    line -> line.toLowerCase(Locale.ROOT).replace(": ", ":"))),
    MORE_HEADERS(
            "a request may have many other headers",
            "Find each header by its name, and ignore those that you do not need.",
            RequestStyle.PLAIN.with(
                    "Accept: */*", "Accept-Encoding: gzip", "Connection: close", "User-Agent: " + "frog".repeat(450))),
    HTTP_1_0(
            "a request may be HTTP/1.0",
            "PHP and small clients send this version, which needs no Host header.",
            RequestStyle.PLAIN.withVersion("HTTP/1.0").without("Host")),
    EXPECT_CONTINUE(
            "a request may say Expect: 100-continue",
            ".NET and curl send this header, and the body a moment later. You may ignore the header.",
            RequestStyle.PLAIN.with("Expect: 100-continue").with(Delivery.BODY_LATER)),
    OFFERS_HTTP_2(
            "a request may offer an upgrade to HTTP/2",
            "Java's HttpClient sends these headers. Ignore them, and read the body as usual.",
            RequestStyle.PLAIN.with(
                    "Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "HTTP2-Settings: AAMAAABkAAQBAAAA")),
    HANGS_UP(
            "a sender may hang up without reading the answer",
            "Start the program even if the answer cannot be written, and run it apart from its request.",
            RequestStyle.PLAIN.with(Delivery.HANG_UP)),
    STAYS_CONNECTED(
            "a sender may keep its connection open",
            "Node keeps it for its next goto. Serve each connection in a thread of its own, or close it.",
            home -> ada("(sleep 1)")
                    .sentAs(RequestStyle.PLAIN.with("Connection: keep-alive").with(Delivery.STAY_CONNECTED))),

    // Text.
    UTF_8(
            "names and moods may be any UTF-8",
            "Name UTF-8 wherever text becomes bytes or bytes become text, and count Content-Length in bytes.",
            home -> Samples.nonAscii().encodedAs(BodyEncoding.UTF8)),
    UNICODE_ESCAPES(
            "names and moods may have \\u escapes",
            "A character beyond U+FFFF takes two escapes. Use a JSON library.",
            home -> Samples.nonAscii()),
    SPLIT_CHARACTER(
            "a character may be split between two packets",
            "Collect all the bytes first, and then decode them.",
            home -> Samples.nonAscii()
                    .encodedAs(BodyEncoding.UTF8)
                    .sentAs(RequestStyle.PLAIN.with(Delivery.TWO_PACKETS))),
    QUOTES(
            "names and moods may have quotes and line breaks",
            "Write json-status with a JSON library, and do not decode the body as a form.",
            home -> Scenario.of(sleeper(Samples.NEEDS_ESCAPES, Samples.NEEDS_ESCAPES, 0.5))),
    ESCAPED_PUNCTUATION(
            "punctuation may be escaped",
            "PHP and Gson write these escapes. Use a JSON library.",
            home -> Scenario.of(sleeper("a/b", "1/2=0.5", 0.5)).encodedAs(BodyEncoding.ESCAPED_PUNCTUATION)),
    LONG_TEXT(
            "names and moods may be long",
            "Keep the whole of each.",
            home -> Scenario.of(sleeper(Samples.LONG_TEXT, Samples.LONG_TEXT, 0.5))),

    // Size.
    LARGE_BODY(
            "a body may have " + (Samples.MAX_BODY_BYTES >> 10) + " KiB",
            "Read until you have Content-Length bytes, and raise your framework's limit on a body.",
            home -> Samples.large()),
    DEEP_FRAMES(
            "a continuation may be " + Limits.DEPTH + " frames deep",
            Samples.DEPTH_ADVICE,
            home -> Samples.deepFrames()),
    DEEP_EXPRESSIONS(
            "an expression may be " + Limits.DEPTH + " forms deep",
            Samples.DEPTH_ADVICE,
            home -> Samples.deepExpressions()),
    MANY_LAPS(
            "a loop may have thousands of laps",
            "An interpreter that calls itself for each step runs out of stack. Take the steps in a loop.",
            home -> ada("(loop 5000 (set-mood \"calm\")) (set-mood \"after\") (sleep 0.5)"));

    private final String title;
    private final String advice;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final Function<Exp.Goto, Scenario> sample;

    Liberty(String title, String advice, BodyEncoding encoding) {
        this(title, advice, home -> ada(Samples.NAP).encodedAs(encoding));
    }

    Liberty(String title, String advice, RequestStyle style) {
        this(title, advice, home -> ada(Samples.NAP).sentAs(style));
    }

    Liberty(String title, String advice, Function<Exp.Goto, Scenario> sample) {
        this.title = title;
        this.advice = advice;
        this.sample = sample;
    }

    public String title() {
        return title;
    }

    /** For the author of a server that does not accept it. */
    public String advice() {
        return advice;
    }

    /** A program that takes this liberty. If it has a goto, that leads {@code home}. */
    public Scenario sample(Exp.Goto home) {
        return sample.apply(home);
    }
}
