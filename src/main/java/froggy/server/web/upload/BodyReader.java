package froggy.server.web.upload;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Arrays;

/** Collects a request's body as it arrives, up to a size limit. No method blocks. */
final class BodyReader {

    enum Progress {
        WAITING,
        PAUSED,
        TOO_LARGE,
        COMPLETE
    }

    private static final int SHORT_BYTES = 4 * 1024;

    private static final byte[] NONE = new byte[0];

    private final ServletInputStream in;
    private final long contentLength;
    private final int maxBytes;
    private byte[] bytes = NONE;
    private int length;
    private boolean listening;

    BodyReader(HttpServletRequest request, int maxBytes) throws IOException {
        this.in = request.getInputStream();
        this.contentLength = request.getContentLengthLong();
        this.maxBytes = maxBytes;
    }

    /** A short body usually comes in the same packet as its headers, and then a listener would only cost time. */
    void listenIfNeeded(ReadListener listener) throws IOException {
        if (contentLength > 0 && contentLength <= Math.min(SHORT_BYTES, maxBytes)) {
            bytes = new byte[(int) contentLength];
            length = in.available() > 0 ? Math.max(0, in.read(bytes)) : 0;
        }
        listening = length != contentLength;
        if (listening) {
            in.setReadListener(listener);
        }
    }

    boolean isListening() {
        return listening;
    }

    int maxBytes() {
        return maxBytes;
    }

    /** How many bytes {@link #read} may hold. One beyond the limit shows that a chunked body is too large. */
    long maxLength() {
        return contentLength < 0 ? maxBytes + 1L : contentLength;
    }

    boolean isDeclaredTooLarge() {
        return contentLength > maxBytes;
    }

    /** Reads what has arrived, but pauses rather than grow a buffer that already holds {@code pauseAt} bytes. */
    Progress read(int pauseAt) throws IOException {
        while (length != contentLength && !in.isFinished()) {
            if (length == bytes.length) {
                if (length >= pauseAt) {
                    return Progress.PAUSED;
                }
                // Grows with what has arrived, not with what was declared, so that a stalled upload holds little.
                bytes = Arrays.copyOf(bytes, (int) Math.min(maxLength(), Math.max(1024, 4L * length)));
            }
            if (listening && !in.isReady()) {
                return in.isFinished() ? Progress.COMPLETE : Progress.WAITING;
            }
            int count = in.read(bytes, length, bytes.length - length);
            if (count < 0) {
                break;
            }
            length += count;
            if (length > maxBytes) {
                return Progress.TOO_LARGE;
            }
        }
        return Progress.COMPLETE;
    }

    byte[] take() {
        byte[] all = length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
        bytes = NONE;
        return all;
    }

    /** Describes the body so far, for a request that is refused. */
    FailedUpload failure(int status, String reason) {
        return new FailedUpload(status, reason, contentLength, Math.min(length, bytes.length), bytes);
    }

    /** Drops what has arrived. Returns true if the body has ended. */
    boolean discard() throws IOException {
        bytes = NONE;
        if (!listening) {
            return true;
        }
        byte[] buffer = new byte[8192];
        while (!in.isFinished() && in.isReady()) {
            if (in.read(buffer) < 0) {
                return true;
            }
        }
        return in.isFinished();
    }
}
