package froggy.client;

/** The body went on past the client's limit, and the rest was not read. */
public final class AnswerTooLongException extends BadAnswerException {
    private static final long serialVersionUID = 1;

    public AnswerTooLongException(String pageUrl, long maxBytes) {
        super(pageUrl + " gave an answer of over " + maxBytes + " bytes");
    }
}
