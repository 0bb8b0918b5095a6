package froggy.host;

/** Takes measurements for an operator. By default it drops them. */
public interface Meter {
    Meter NONE = new Meter() {};

    /** What a try at a hop led to. */
    enum HopResult {
        HANDED_OVER,
        UNCONFIRMED,
        RETRIED,
        STRANDED
    }

    default void arrived() {}

    default void hopped(HopResult result) {}

    default void rang(long nanosLate) {}

    default void committed(long nanos) {}
}
