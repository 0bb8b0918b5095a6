package froggy.host;

import java.time.Duration;

/** Receives the events that the metrics count. By default it ignores them. */
public interface MetricsRecorder {
    MetricsRecorder NONE = new MetricsRecorder() {};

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
