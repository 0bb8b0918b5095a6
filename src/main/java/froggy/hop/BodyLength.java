package froggy.hop;

import java.util.ArrayList;
import java.util.List;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpMessage;
import org.apache.hc.core5.http.ProtocolException;

/** Where an answer's body ends (RFC 9112, section 6.3). HttpCore's own rule refuses a length that is repeated. */
public final class BodyLength {
    static final long CHUNKED = ContentLengthStrategy.CHUNKED;

    private BodyLength() {}

    /** A number of bytes, or one of the constants of {@link ContentLengthStrategy}. */
    public static long of(HttpMessage response) throws ProtocolException {
        List<String> codings = elements(response, HttpHeaders.TRANSFER_ENCODING);
        if (!codings.isEmpty()) {
            return codings.get(codings.size() - 1).equalsIgnoreCase("chunked")
                    ? CHUNKED
                    : ContentLengthStrategy.UNDEFINED;
        }
        long length = ContentLengthStrategy.UNDEFINED;
        for (String element : elements(response, HttpHeaders.CONTENT_LENGTH)) {
            long next = parse(element);
            if (next < 0 || (length >= 0 && next != length)) {
                throw new ProtocolException("its Content-Length is not one whole number");
            }
            length = next;
        }
        return length;
    }

    private static long parse(String number) {
        try {
            return Long.parseLong(number);
        } catch (NumberFormatException malformed) {
            return -1;
        }
    }

    private static List<String> elements(HttpMessage message, String name) {
        List<String> elements = new ArrayList<>();
        for (Header header : message.getHeaders(name)) {
            for (String element : header.getValue().split(",", -1)) {
                if (!element.isBlank()) {
                    elements.add(element.strip());
                }
            }
        }
        return elements;
    }
}
