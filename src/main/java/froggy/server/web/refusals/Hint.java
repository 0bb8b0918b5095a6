package froggy.server.web.refusals;

/**
 * The mistake in a sender's code that usually lies behind a refusal.
 *
 * @param cause what to mend, or empty. Refusals with the same cause are counted together.
 * @param details what comes before the cause and differs between requests, such as a length. It may be empty.
 */
record Hint(String cause, String details) {
    static final Hint NONE = new Hint("");

    Hint(String cause) {
        this(cause, "");
    }

    String text() {
        return details + cause;
    }
}
