package froggy.server.run.stay;

/** The addresses that a program's gotos may lead to. Each includes those before it. Stores and peers keep these names. */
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
