package froggy.host;

/** Shares out the heap, so that the server says "full" well before the JVM would. */
public record HeapBudget(long bytes) {
    private static final long FOR_TOMCAT = 48 << 20;
    private static final long LEAST_FOR_STAYS = 4 << 20;

    /** A body of the smallest forms takes about 30 times its size while it is parsed. */
    private static final long PARSER_SHARE = 256;

    private static final long UPLOAD_SHARE = 16;

    /** Half, so that the collector has room, and so that a full server can be read back into the same heap. */
    public long forStays() {
        return Math.max(LEAST_FOR_STAYS, (bytes - FOR_TOMCAT) / 2);
    }

    /** How many large bodies may be held at once. */
    public int largeUploads(int maxBodyBytes) {
        return (int) Math.max(2, Math.min(Integer.MAX_VALUE, bytes / UPLOAD_SHARE / maxBodyBytes));
    }

    /** How many of them may be parsed at once. */
    public int parsers(int maxBodyBytes) {
        return (int)
                Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), bytes / PARSER_SHARE / maxBodyBytes));
    }
}
