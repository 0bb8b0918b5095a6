package froggy.server.store;

/**
 * How much history a store keeps. When there is too much, the oldest entries of a name with more than its share go
 * first, so that one program that keeps hopping cannot push out all others. Then the oldest of all go.
 *
 * @param size the most entries to keep. Unconfirmed hops are counted apart, and have a limit of the same size.
 */
public record HistoryLimit(int size) {
    private static final int SHARES = 10;

    /** How many of its latest entries a name keeps for as long as any other name's would be. */
    public int share() {
        return Math.max(1, size / SHARES);
    }
}
