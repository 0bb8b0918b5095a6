package froggy.testing;

import java.util.List;

/** Ways in which HTTP lets a server say 200 with the body {@code []} and the header {@code Retry-After: 7}. */
public final class AnswerSpellings {
    private static final String OK = "HTTP/1.1 200 OK\r\n";
    private static final String HEADER = "Retry-After: 7\r\n";
    private static final String REST = HEADER + "Content-Length: 2\r\n\r\n[]";

    private AnswerSpellings() {}

    /** Those that say where they end. */
    public static List<String> delimited() {
        return List.of(
                OK + REST,
                "HTTP/1.1 200 \r\n" + REST,
                "HTTP/1.1 200\r\n" + REST,
                "HTTP/1.1 200 Très bien\r\n" + REST,
                "HTTP/1.0 200 OK\r\n" + REST,
                "\r\n" + OK + REST,
                "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Early Hints\r\nRetry-After: 9\r\n\r\n" + OK + REST,
                (OK + REST).replace("\r", ""),
                OK + "retry-after:7\r\nCONTENT-LENGTH: \t002 \r\n\r\n[]",
                OK + "Retry-After:\r\n\t7\r\nContent-Length:\r\n 2\r\n\r\n[]",
                OK + "Content-Length: 2\r\n" + REST,
                OK + HEADER + "Content-Length: 2, 2\r\n\r\n[]",
                OK + "Empty:\r\nLong: " + "x".repeat(70_000) + "\r\n" + REST,
                OK + "Set-Cookie: a=b\r\n".repeat(500) + REST,
                OK + HEADER + "Transfer-Encoding: Chunked\r\n\r\n01;a=b\r\n[\r\n1\r\n]\r\n0\r\nTrailing: 1\r\n\r\n",
                OK + HEADER + "Content-Length: 99\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n[]\r\n0\r\n\r\n");
    }

    /** The one that ends with its connection. */
    public static String untilClose() {
        return OK + HEADER + "\r\n[]";
    }
}
