package froggy.server.web.upload;

/**
 * A request that {@link Upload} refused itself, and how much of its body had come by then.
 *
 * @param declaredBytes its Content-Length, or -1 if it has none
 * @param tail the last of the bytes that came
 */
@SuppressWarnings("ArrayRecordComponent") // It is read once, and never compared.
public record FailedUpload(int status, String reason, long declaredBytes, int receivedBytes, byte[] tail) {

    /** Whether the body timed out or was cut off. */
    public boolean isIncomplete() {
        return status == 400 || status == 408;
    }
}
