package froggy.web.upload;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Arrays;

/** A request's body, gathered as it comes. No method waits for the client. */
final class BodyReader {

    enum Progress {
        WAITING,
        /** It has outgrown {@link #SMALL_BYTES}, and is not allowed to yet. */
        LARGE,
        TOO_LARGE,
        COMPLETE
    }

    private static final int SHORT_BYTES = 4 * 1024;
    private static final int SMALL_BYTES = 16 * 1024;
    private static final byte[] NONE = new byte[0];

    private final ServletInputStream in;
    private final long declared;
    private final int maxBytes;
    private byte[] bytes = NONE;
    private int length;
    private boolean listening;

    BodyReader(HttpServletRequest request, int maxBytes) throws IOException {
        this.in = request.getInputStream();
        this.declared = request.getContentLengthLong();
        this.maxBytes = maxBytes;
    }

    /** A short body mostly comes in the same packet as its headers, and then a listener would only cost time. */
    void listenIfNeeded(ReadListener listener) throws IOException {
        if (declared > 0 && declared <= Math.min(SHORT_BYTES, maxBytes)) {
            bytes = new byte[(int) declared];
            length = in.available() > 0 ? Math.max(0, in.read(bytes)) : 0;
        }
        listening = length != declared;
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

    /** The most that {@link #read} will hold. */
    long maxLength() {
        return declared < 0 ? maxBytes + 1L : declared;
    }

    boolean isDeclaredTooLarge() {
        return declared > maxBytes;
    }

    Progress read(boolean mayBeLarge) throws IOException {
        while (length != declared && !in.isFinished()) {
            if (length == bytes.length && !grow(mayBeLarge)) {
                return Progress.LARGE;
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

    /** By what has come rather than by what was announced, so that a stalled upload holds little. */
    private boolean grow(boolean mayBeLarge) {
        if (length >= SMALL_BYTES && !mayBeLarge) {
            return false;
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(maxLength(), Math.max(1024, 4L * length)));
        return true;
    }

    byte[] take() {
        byte[] all = length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
        bytes = NONE;
        return all;
    }

    /** Drops what has come, and says whether that was all. */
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
