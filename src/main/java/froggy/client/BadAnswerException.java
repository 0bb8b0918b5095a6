package froggy.client;

import java.io.IOException;

/** The server answered, but not with what was asked for. */
public sealed class BadAnswerException extends IOException permits AnswerTooLongException {
    private static final long serialVersionUID = 1;

    BadAnswerException(String message) {
        super(message);
    }
}
