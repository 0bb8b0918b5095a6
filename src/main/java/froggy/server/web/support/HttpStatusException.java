package froggy.server.web.support;

import froggy.syntax.Printable;

/** Refuses a request. The client is shown the message. */
public final class HttpStatusException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public HttpStatusException(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    public static HttpStatusException noProgram(String id) {
        return new HttpStatusException(
                404, "No program here has the id " + Printable.quote(id) + ". It may have dropped out of the history");
    }

    public int status() {
        return status;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }
}
