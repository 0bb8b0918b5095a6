package froggy.server.run.executor;

/** There is no room for a page just now. The filter that limits pages answers it with 503. */
public final class BusyException extends RuntimeException {
    public static final String DETAIL = "This server is busy with other pages. Try again in a moment";

    private static final long serialVersionUID = 1;

    public BusyException() {
        super(DETAIL, null, false, false);
    }
}
