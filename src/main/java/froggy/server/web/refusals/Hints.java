package froggy.server.web.refusals;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.syntax.BadProgramException;
import froggy.syntax.Place;
import froggy.syntax.ProgramReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the mistake in a sender's code that usually lies behind a refusal. */
public final class Hints {
    static final Hint WRONG_METHOD =
            new Hint("A program must be the body of a POST. A browser's address bar sends GET, and"
                    + " so do most HTTP libraries unless they are told otherwise.");

    static final Hint FAILED_BATCH =
            new Hint("This request held several hops from another Froggy, which sends them again.");

    private static final String COUNTS_CHARACTERS = "Content-Length counts characters rather than bytes.";
    private static final String MISSING_BRACKET = "A closing bracket or quote is missing.";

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
                    "['`]?#(?:hash|<|\")|'\\(|\\((?:make-(?:immutable-)?)?hash",
                    "This looks like a value as Racket prints it. Convert it with jsexpr->string or write-json."),
            new BodyStart(
                    "'\\{",
                    "The shell's single quotes were sent too, as they are by Windows' cmd. Post a file: curl --data-binary @FILE."),
            new BodyStart(
                    "\\[object |b'|\\{'|\\{\\w++=",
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

    /**
     * The usual cause of what is wrong with a request's body, if one can be seen.
     *
     * @param received all that followed the headers, after any chunks were joined. It may go beyond Content-Length.
     * @param contentLength the header's value, or -1 if the body was chunked and its last chunk came
     */
    public static Optional<String> explain(byte[] received, long contentLength) {
        return Optional.of(forRequest(received, contentLength).text()).filter(text -> !text.isEmpty());
    }

    /** The usual cause of a chunked body that stopped after so many bytes, with no last chunk. */
    public static String explainUnfinishedChunks(int receivedBytes) {
        return forUnfinishedChunks(receivedBytes).text();
    }

    private static Hint forUnfinishedChunks(int received) {
        return new Hint(
                "Each chunk needs its length in hexadecimal, and an empty chunk must come last: end or close the request.",
                "The body is chunked, and " + received + " bytes of it were read. ");
    }

    private static Hint forRequest(byte[] received, long contentLength) {
        if (contentLength > received.length) {
            return forIncomplete(contentLength, received, received.length);
        }
        byte[] body = contentLength < 0 ? received : Arrays.copyOf(received, (int) contentLength);
        try {
            ProgramReader.STANDARD.readBody(body, null);
            return Hint.NONE;
        } catch (BadProgramException bad) {
            BodyText text = BodyText.decode(body, null);
            if (!text.endsAt(bad.place())) {
                return forBody(body, text, bad.place());
            }
            return body.length < received.length ? forTooShort(received, body.length) : new Hint(MISSING_BRACKET);
        }
    }

    private static Hint forTooShort(byte[] received, int contentLength) {
        String text = new String(received, UTF_8);
        boolean countsCharacters =
                contentLength == text.length() || contentLength == text.codePointCount(0, text.length());
        return new Hint(
                countsCharacters ? COUNTS_CHARACTERS : "Content-Length is too small, so the body's end is not read.",
                promised(contentLength, received.length + " came. "));
    }

    /** For a body of as many bytes as were promised, whose mistake is at {@code place}. */
    static Hint forBody(byte[] bytes, BodyText body, @Nullable Place place) {
        if (body.endsAt(place)) {
            return new Hint(forCutOff(body.text(), BodyShape.of(bytes, bytes.length)));
        }
        if (body.hasBadByteAt(place)) {
            return new Hint(
                    "The text was probably sent in the system's default encoding, such as Latin-1 or Windows-1252."
                            + " Name UTF-8 where it is turned into bytes.");
        }
        return BODY_STARTS.stream()
                .filter(start -> start.pattern().matcher(body.text()).lookingAt())
                .map(start -> new Hint(start.hint()))
                .findFirst()
                .orElse(Hint.NONE);
    }

    /**
     * A length that counts characters cuts off one character for each extra byte. If that is enough to close the body,
     * the bytes are the same as those of a body that lacks its end, so both causes are named.
     */
    private static String forCutOff(String text, BodyShape shape) {
        if (text.endsWith(String.valueOf(BodyText.BAD_BYTE))) {
            return "The body stops in the middle of a character, so probably " + COUNTS_CHARACTERS;
        }
        if (shape.extraBytes() > 0 && shape.unclosed() <= shape.extraBytes()) {
            return "Either a closing bracket or quote is missing, or " + COUNTS_CHARACTERS
                    + " This body has characters that take several bytes in UTF-8.";
        }
        if (text.startsWith("\r\n") || text.startsWith("\n")) {
            return "Either a closing bracket or quote is missing, or Content-Length does not count the line break that"
                    + " starts the body. Send just one blank line after the headers.";
        }
        return "Either a closing bracket or quote is missing, or Content-Length is less than the body's length.";
    }

    /** For a body of which only the first {@code received} bytes in the buffer came. */
    static Hint forIncomplete(long contentLength, byte[] buffer, int received) {
        if (contentLength < 0) {
            return forUnfinishedChunks(received);
        }
        if (received == 0) {
            return new Hint(
                    "Write the body after the headers, and flush the output.", promised(contentLength, "none came. "));
        }
        return new Hint(
                BodyShape.of(buffer, received).isWholeObject()
                        ? "They are a whole JSON object, so Content-Length is too large."
                        : "Flush the output before closing the connection or waiting for the answer.",
                promised(contentLength, received + " came. "));
    }

    private static String promised(long contentLength, String outcome) {
        return "Content-Length promised " + contentLength + " bytes, and " + outcome;
    }
}
