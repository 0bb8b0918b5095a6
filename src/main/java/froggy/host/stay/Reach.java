package froggy.host.stay;

/** How far inside a program may go, from the least to the most. Stores and peers keep these names. */
public enum Reach {
    PUBLIC,
    PRIVATE,
    LOOPBACK;

    public boolean covers(Reach other) {
        return compareTo(other) >= 0;
    }

    public Reach atMost(Reach limit) {
        return covers(limit) ? limit : this;
    }
}
