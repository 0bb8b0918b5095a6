package froggy.host;

/** The store was asked to commit a stay, and cannot tell whether it did. If it did, the stay runs. */
public final class UnknownOutcomeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnknownOutcomeException() {
        super("The database did not say whether it stored the program");
    }
}
