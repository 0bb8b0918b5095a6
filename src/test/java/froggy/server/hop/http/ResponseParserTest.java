package froggy.server.hop.http;

import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.AnswerSpellings;
import froggy.testing.RawHttp;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseParserTest {
    private static final Instant NOW = Instant.parse("2027-01-05T08:00:00Z");

    private static ResponseParser parse(String method, String text) {
        ResponseParser parser = new ResponseParser(method, 0);
        parser.accept(ByteBuffer.wrap(text.getBytes(ISO_8859_1)));
        return parser;
    }

    private static Optional<Long> retryAfter(String... headers) {
        return RetryAfter.of(parse("POST", RawHttp.response(503, headers)).head(), NOW)
                .map(Duration::toNanos);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("froggy.testing.AnswerSpellings#delimited")
    void readsEverySpellingToItsLastByteHoweverItIsSplit(String response) {
        ResponseParser bytewise = new ResponseParser("POST", 0);
        for (byte next : response.getBytes(ISO_8859_1)) {
            assertThat(bytewise.isComplete()).isFalse();
            bytewise.accept(ByteBuffer.wrap(new byte[] {next}));
        }

        for (ResponseParser parser : new ResponseParser[] {bytewise, parse("POST", response)}) {
            assertThat(parser.isComplete()).isTrue();
            assertThat(parser.head().getCode()).isEqualTo(200);
            assertThat(RetryAfter.of(parser.head(), NOW)).contains(Duration.ofSeconds(7));
            assertThat(parser.isKeptAlive()).isEqualTo(!response.startsWith("HTTP/1.0"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HTTP/1.1 200 OK",
                "HTTP/1.1 200 OK\r\nnot a header\r\n\r\n",
                "HTTP/1.1 200 OK\r\nContent-Length: many\r\n\r\n",
                "HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nx",
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n",
                "HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\nmore",
                "HTTP/1.1 200 OK\r\nConnection: TE, Close\r\nContent-Length: 0\r\n\r\n"
            })
    void believesTheStatusButDoesNotReuseTheConnection(String response) {
        ResponseParser parser = parse("POST", response);
        parser.acceptEnd();

        assertThat(parser.head().getCode()).isEqualTo(200);
        assertThat(parser.isKeptAlive()).isFalse();
    }

    @Test
    void expectsABodyOnlyWhereThereCanBeOne() {
        assertThat(parse("HEAD", "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n").isComplete())
                .isTrue();
        assertThat(parse("POST", "HTTP/1.1 204 OK\r\n\r\n").isComplete()).isTrue();
        assertThat(parse("POST", AnswerSpellings.untilClose()).isComplete()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "HTTP/1.1 100 Continue\r\n\r\n", "HTTP/1.1 20", "HTTP/1.1 2000 OK\r\n\r\n"})
    void findsNoAnswerWithoutAFinalStatus(String text) {
        ResponseParser parser = parse("POST", text);
        parser.acceptEnd();

        assertThat(parser.head()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0120                             | 120
            Tue, 05 Jan 2027 08:02:00 GMT    | 120
            Tuesday, 05-Jan-27 08:02:00 GMT  | 120
            Tue Jan  5 08:02:00 2027         | 120
            Tue, 5 Jan 2027 09:02:00 +0100   | 120
            Tue, 05 Jan 2027 08:01:60 GMT    | 120
            Sunday, 06-Nov-94 08:49:37 GMT   | 0
            """)
    void readsEveryFormOfRetryAfter(String value, long seconds) {
        assertThat(retryAfter("Retry-After: " + value)).contains(seconds * SECOND);
    }

    @Test
    void measuresADateByThePeersClockAndTakesTheLongestWait() {
        assertThat(retryAfter("Date: Tue, 05 Jan 2027 11:00:00 GMT", "Retry-After: Tue, 05 Jan 2027 11:00:03 GMT"))
                .contains(3 * SECOND);
        assertThat(retryAfter("Retry-After: 1", "Retry-After: soon", "Retry-After: 4"))
                .contains(4 * SECOND);
        assertThat(retryAfter("Retry-After: " + "9".repeat(40))).contains(NEVER);
        assertThat(retryAfter("Retry-After: -1")).isEmpty();
    }
}
