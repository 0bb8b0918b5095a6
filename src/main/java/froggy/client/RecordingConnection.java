package froggy.client;

import froggy.server.hop.http.BodyLength;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParserFactory;
import org.apache.hc.core5.http.impl.io.SocketHolder;

/** An HTTP connection that keeps its first bytes in each direction. HttpCore reads and writes only whole arrays. */
final class RecordingConnection extends DefaultBHttpClientConnection {
    private static final int MAX_KEPT_BYTES = 8 << 10;

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();

    RecordingConnection(Http1Config config) {
        super(config, null, null, BodyLength::of, null, null, new DefaultHttpResponseParserFactory(config));
    }

    @Override
    public void bind(Socket socket) throws IOException {
        InputStream input = new FilterInputStream(socket.getInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                keep(received, bytes, offset, Math.max(0, count));
                return count;
            }
        };
        OutputStream output = new FilterOutputStream(socket.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                keep(sent, bytes, offset, length);
                out.write(bytes, offset, length);
            }
        };
        bind(new SocketHolder(socket) {
            @Override
            protected InputStream getInputStream(Socket bound) {
                return input;
            }

            @Override
            protected OutputStream getOutputStream(Socket bound) {
                return output;
            }
        });
    }

    private static void keep(ByteArrayOutputStream kept, byte[] bytes, int offset, int length) {
        kept.write(bytes, offset, Math.min(length, MAX_KEPT_BYTES - kept.size()));
    }

    void showTo(Wiretap wiretap) {
        wiretap.exchanged(sent.toByteArray(), received.toByteArray());
    }
}
