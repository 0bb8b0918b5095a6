package froggy.hop;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.host.Parcel;
import froggy.syntax.Json;
import java.nio.ByteBuffer;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.message.BasicHttpRequest;

/** The two requests that we make, as plain as HTTP allows: most peers are small student programs. */
record Request(HttpRequest head, ByteBuffer body) {

    static Request run(Peer peer, Parcel parcel) {
        byte[] body = Json.write(parcel.program()).getBytes(US_ASCII);
        HttpRequest head = head("POST", "/run.html", peer);
        head.addHeader(HttpHeaders.CONTENT_TYPE, "application/json");
        head.addHeader(HttpHeaders.CONTENT_LENGTH, body.length);
        HopHeaders.write(parcel.hop(), parcel.reach()).forEach(head::addHeader);
        return new Request(head, ByteBuffer.wrap(body));
    }

    static Request status(Peer peer, String method) {
        return new Request(head(method, "/json-status.html", peer), ByteBuffer.allocate(0));
    }

    private static HttpRequest head(String method, String path, Peer peer) {
        HttpRequest head = new BasicHttpRequest(method, path);
        head.addHeader(HttpHeaders.HOST, peer.authority);
        if (!peer.ours) {
            head.addHeader(HttpHeaders.CONNECTION, "close");
        }
        return head;
    }
}
