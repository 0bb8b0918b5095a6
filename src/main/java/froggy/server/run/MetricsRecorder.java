package froggy.server.run;

import java.time.Duration;

/** Receives the events that the metrics count. By default it ignores them. */
public interface MetricsRecorder {
    MetricsRecorder NONE = new MetricsRecorder() {};

    /** The servlet context's attribute in which a listener may leave one for the server. */
    String ATTRIBUTE = MetricsRecorder.class.getName();

    enum HopResult {
        HANDED_OVER,
        UNCONFIRMED,
        RETRIED,
        STRANDED
    }

    default void recordArrival() {}

    /** The status of an answer from run.html. */
    default void recordResponse(int status) {}

    default void recordHop(HopResult result) {}

    default void recordAlarmLateness(Duration lateness) {}

    default void recordCommit(Duration duration) {}
}
