package froggy.server.web.refusals;

import froggy.server.web.upload.FailedUpload;
import froggy.syntax.Place;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the mistake in a sender's code that usually lies behind a refusal. A hint is empty if none can be seen. */
final class Hints {
    static final String WRONG_METHOD = "A program must be the body of a POST. A browser's address bar sends GET, and"
            + " so do most HTTP libraries unless they are told otherwise.";

    static final String FAILED_BATCH = "This request held several hops from another Froggy, which sends them again.";

    private record BodyStart(Pattern pattern, String hint) {
        BodyStart(String regex, String hint) {
            this(Pattern.compile("\\s*+(?:" + regex + ")"), hint);
        }
    }

    private static final List<BodyStart> BODY_STARTS = List.of(
            new BodyStart(
                    "\\z",
                    "A request with no Content-Length header has no body, whatever follows its headers. The program"
                            + " goes in the body, not in the URL."),
            new BodyStart(
                    "\\w++=|%7[bB]|--",
                    "This looks like a form. Send the JSON itself as the body, with no field name and no encoding."),
            new BodyStart(
                    "\\[object |#hash|#<|\\{'|\\{\\w++=",
                    "This looks like a value as its language prints it. Convert it with a JSON library."),
            new BodyStart(
                    "[(;]|#lang",
                    "This looks like the text syntax, but run.html takes only JSON. Use new.html or froggy run."),
            new BodyStart(
                    "[A-Za-z-]++: ",
                    "This looks like a header. The first blank line ends the headers, so one came too early."),
            new BodyStart(
                    "\\p{XDigit}++\\r\\n",
                    "This looks like a chunked body. It needs Transfer-Encoding: chunked, and no Content-Length."));

    private Hints() {}

    static String forBody(BodyText body, @Nullable Place place) {
        if (body.endsAt(place)) {
            return forCutOff(body.text());
        }
        if (body.hasBadByteAt(place)) {
            return "The text was probably sent in the system's default encoding, such as Latin-1 or Windows-1252."
                    + " Name UTF-8 where it is turned into bytes.";
        }
        return BODY_STARTS.stream()
                .filter(start -> start.pattern().matcher(body.text()).lookingAt())
                .map(BodyStart::hint)
                .findFirst()
                .orElse("");
    }

    private static String forCutOff(String text) {
        if (text.chars().anyMatch(c -> c > 0x7f)) {
            return "Content-Length probably counts characters rather than bytes. This body has characters that take"
                    + " several bytes in UTF-8, so its end was not read.";
        }
        if (text.startsWith("\r\n") || text.startsWith("\n")) {
            return "The body starts with a line break, which Content-Length probably does not count. Send just one"
                    + " blank line after the headers.";
        }
        return "Either a closing bracket or quote is missing, or Content-Length is less than the body's length.";
    }

    static String forIncomplete(FailedUpload upload, BodyText tail) {
        long declared = upload.declaredBytes();
        int received = upload.receivedBytes();
        if (declared < 0) {
            return "The body is chunked, and " + received + " bytes of it were read. Each chunk needs its length in"
                    + " hexadecimal, and an empty chunk must come last: end or close the request.";
        }
        String counts = "Content-Length promised " + declared + " bytes, and ";
        if (received == 0) {
            return counts + "none came. Write the body after the headers, and flush the output.";
        }
        boolean isWhole = received == upload.tail().length && JsonSpans.isWholeObject(tail.text());
        return counts + received + " came. "
                + (isWhole
                        ? "They are a whole JSON object, so Content-Length is too large."
                        : "Flush the output before closing the connection or waiting for the answer.");
    }
}
