package froggy.server.store;

import org.jspecify.annotations.Nullable;

/** The store cannot be opened, read or written. The message is for an operator. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StoreException(String message) {
        super(message);
    }

    public StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
