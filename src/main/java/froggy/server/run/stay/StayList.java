package froggy.server.run.stay;

/** The three lists that a stay can be on. */
public enum StayList {
    RUNNING,
    STRANDED,
    HISTORY
}
