package froggy.server.hop.http;

import java.util.ArrayList;
import java.util.List;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpMessage;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.message.MessageSupport;

/** Where a response's body ends (RFC 9112, section 6.3). HttpCore's own rule refuses a length that is repeated. */
public final class BodyLength {
    private BodyLength() {}

    /** A number of bytes, or one of the constants of {@link ContentLengthStrategy}. */
    public static long of(HttpMessage response) throws ProtocolException {
        List<String> codings = elements(response, HttpHeaders.TRANSFER_ENCODING);
        if (!codings.isEmpty()) {
            return codings.get(codings.size() - 1).equalsIgnoreCase("chunked")
                    ? ContentLengthStrategy.CHUNKED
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
        MessageSupport.parseTokens(message, name, elements::add);
        elements.removeIf(String::isBlank);
        return elements;
    }
}
