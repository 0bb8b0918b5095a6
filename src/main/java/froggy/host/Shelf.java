package froggy.host;

/** The three lists that a stay can be on. */
public enum Shelf {
    RUNNING,
    STRANDED,
    HISTORY
}
