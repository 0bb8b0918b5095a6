package froggy.server.hop.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.server.hop.HopAttempt;
import froggy.syntax.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.message.BasicHttpResponse;

/**
 * The format of several hops in one request. Each line of the request has what one POST to run.html would have, and
 * the same line of the response has what that POST would get. A missing value is a dash.
 *
 * <pre>
 * request:   JOURNEY HOP REACH PAGE {"name":...}
 * response:  200 PAGE    or    503 RETRY-AFTER
 * </pre>
 *
 * It is lines rather than one JSON document, so that a malformed program spoils no other.
 */
public final class HopBatch {
    public static final String PATH = "/froggy-hops";
    public static final String CONTENT_TYPE = "text/plain";
    public static final int MAX_HOPS = 128;
    public static final int MAX_BYTES = 512 * 1024;

    /** A larger program travels alone. */
    static final int MAX_PROGRAM_BYTES = 16 * 1024;

    /** This leaves room within {@link #MAX_BYTES} for the other fields of every line. */
    static final int MAX_PROGRAMS_BYTES = MAX_BYTES / 2;

    private static final String MISSING = "-";
    private static final List<String> FIELDS =
            List.of(HopHeaders.JOURNEY, HopHeaders.NUMBER, HopHeaders.REACH, HopHeaders.PAGE);
    private static final Pattern STATUS = Pattern.compile("[2-5]\\d\\d");

    /** One line of a request. The headers are unchecked, and are empty where the line ends too soon. */
    public record Entry(Map<String, String> headers, String latin1Body) {
        public byte[] body() {
            return latin1Body.getBytes(ISO_8859_1);
        }
    }

    private HopBatch() {}

    static String writeRequest(List<HopAttempt> attempts) {
        StringBuilder lines = new StringBuilder();
        for (HopAttempt attempt : attempts) {
            Map<String, String> headers = HopHeaders.write(attempt.hop(), attempt.reach());
            FIELDS.forEach(
                    name -> lines.append(field(headers.getOrDefault(name, ""))).append(' '));
            lines.append(Json.write(attempt.program())).append('\n');
        }
        return lines.toString();
    }

    /** Stops after one line too many, so that the caller can refuse the request. */
    public static List<Entry> readRequest(byte[] body) {
        String[] lines = new String(body, ISO_8859_1).split("\n", MAX_HOPS + 1);
        int count = lines[lines.length - 1].isEmpty() ? lines.length - 1 : lines.length;
        List<Entry> entries = new ArrayList<>(count);
        for (int line = 0; line < count; line++) {
            String[] fields = lines[line].split(" ", FIELDS.size() + 1);
            Map<String, String> headers = new HashMap<>();
            for (int i = 0; i < FIELDS.size(); i++) {
                headers.put(FIELDS.get(i), i < fields.length ? fields[i] : "");
            }
            entries.add(new Entry(headers, fields.length > FIELDS.size() ? fields[FIELDS.size()] : ""));
        }
        return entries;
    }

    /** One line of a response, from the status and the headers that run.html would have answered with. */
    public static String writeResult(int status, Map<String, String> headers) {
        return status + " " + field(headers.getOrDefault(valueHeader(status), "")) + "\n";
    }

    /** Each line as a response from run.html. Empty unless there is a whole, sound line for each hop. */
    static Optional<List<HttpResponse>> readResponse(String body, int hops) {
        String[] lines = body.split("\n", -1);
        if (lines.length != hops + 1) {
            return Optional.empty();
        }
        List<HttpResponse> responses = new ArrayList<>(hops);
        for (int i = 0; i < hops; i++) {
            String[] fields = lines[i].split(" ", -1);
            if (fields.length < 2 || !STATUS.matcher(fields[0]).matches()) {
                return Optional.empty();
            }
            HttpResponse response = new BasicHttpResponse(Integer.parseInt(fields[0]), "");
            response.addHeader(HopHeaders.SERVER, HopHeaders.SERVER_VALUE);
            response.addHeader(valueHeader(response.getCode()), fields[1]);
            responses.add(response);
        }
        return Optional.of(responses);
    }

    private static String valueHeader(int status) {
        return status == 200 ? HopHeaders.PAGE : HttpHeaders.RETRY_AFTER;
    }

    /** A value that would break the line is left out. Only a page can be like that, and a hop works without one. */
    private static String field(String value) {
        boolean fits = !value.isEmpty() && value.length() <= HopHeaders.MAX_URL_LENGTH;
        for (int i = 0; fits && i < value.length(); i++) {
            fits = value.charAt(i) > ' ' && value.charAt(i) < 0x7f;
        }
        return fits ? value : MISSING;
    }
}
