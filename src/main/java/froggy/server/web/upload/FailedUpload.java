package froggy.server.web.upload;

import java.util.Arrays;

/**
 * A request that {@link Upload} refused itself, and how much of its body had come by then.
 *
 * @param declaredBytes its Content-Length, or -1 if it has none
 * @param buffer its first {@code receivedBytes} bytes are the body so far. It may be large, so keep no reference to it
 */
@SuppressWarnings("ArrayRecordComponent") // It is read once, and never compared.
public record FailedUpload(int status, String reason, long declaredBytes, int receivedBytes, byte[] buffer) {
    private static final int TAIL_BYTES = 16 * 1024;

    /** A copy of the last of the bytes that came. */
    public byte[] tail() {
        return Arrays.copyOfRange(buffer, Math.max(0, receivedBytes - TAIL_BYTES), receivedBytes);
    }

    /** Whether the body timed out or was cut off. */
    public boolean isIncomplete() {
        return status == 400 || status == 408;
    }
}
