package froggy.store.postgres;

/**
 * How long to wait, in seconds. Zero means for ever.
 *
 * @param socketSeconds for any answer from the database
 * @param statementSeconds for a statement. It is shorter, since closing the socket does not stop a statement.
 * @param idleSeconds for a node to go on with its transaction, and so how long a paused node can hold a lock
 */
record Timeouts(int socketSeconds, int statementSeconds, int idleSeconds) {
    static final Timeouts SERVER = new Timeouts(15, 12, 5);
    static final Timeouts NONE = new Timeouts(0, 0, 0);
}
