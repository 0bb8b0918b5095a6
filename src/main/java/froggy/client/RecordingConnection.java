package froggy.client;

import froggy.server.hop.http.BodyLength;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParserFactory;
import org.apache.hc.core5.http.impl.io.SocketHolder;

/**
 * An HTTP connection that shows its first bytes in each direction to a wiretap, and limits what HttpCore may read at a
 * time. HttpCore reads and writes only whole arrays.
 */
final class RecordingConnection extends DefaultBHttpClientConnection {
    private static final int MAX_KEPT_BYTES = 8 << 10;

    private final Wiretap wiretap;
    private final int maxHeadBytes;
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();

    /** Only the thread that receives uses this. */
    private long headBytes;

    RecordingConnection(Http1Config config, int maxHeadBytes, Wiretap wiretap) {
        super(config, null, null, BodyLength::of, null, null, new DefaultHttpResponseParserFactory(config));
        this.maxHeadBytes = maxHeadBytes;
        this.wiretap = wiretap;
    }

    /**
     * Call this whenever some of the body has come. What comes between two calls is a head, a chunk's size or trailers.
     * HttpCore keeps those whole, and has no limit on their total.
     */
    void noteProgress() {
        headBytes = 0;
    }

    @Override
    public void bind(Socket socket) throws IOException {
        InputStream input = new FilterInputStream(socket.getInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (headBytes > maxHeadBytes) {
                    throw new MessageConstraintException("its headers are over " + maxHeadBytes + " bytes");
                }
                int count = in.read(bytes, offset, length);
                headBytes += Math.max(0, count);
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

    private void keep(ByteArrayOutputStream kept, byte[] bytes, int offset, int length) {
        if (!wiretap.equals(Wiretap.NONE)) {
            kept.write(bytes, offset, Math.min(length, MAX_KEPT_BYTES - kept.size()));
        }
    }

    void showToWiretap() {
        wiretap.exchanged(sent.toByteArray(), received.toByteArray());
    }
}
