package froggy.host;

import java.time.Duration;

/** Takes measurements for an operator. By default it drops them. */
public interface MetricsRecorder {
    MetricsRecorder NONE = new MetricsRecorder() {};

    /** What a try at a hop led to. */
    enum HopResult {
        HANDED_OVER,
        UNCONFIRMED,
        RETRIED,
        STRANDED
    }

    default void recordArrival() {}

    default void recordHop(HopResult result) {}

    default void recordAlarmLateness(Duration lateness) {}

    default void recordCommit(Duration duration) {}
}
