package froggy.host.stay;

/**
 * How far a stay has come.
 *
 * <pre>
 * Running -> Waiting -> Sending -> Sent -> Ended
 *               ^----------+--------+      nothing was taken, or a peer of ours gave no answer
 *               ^------ Stranded           refused or given up on, until an administrator retries it
 * </pre>
 */
public sealed interface StayState {
    StayState RUNNING = new Running();

    /** Asleep until its end. */
    record Running() implements StayState {}

    /** At a goto, and still trying. */
    sealed interface Departing extends StayState {
        RetryState retries();
    }

    /** Waiting for its turn, for a connection or for its next try. Nothing is on the wire. */
    record Waiting(RetryState retries) implements Departing {}

    /** Part of the body is on the wire. */
    record Sending(RetryState retries) implements Departing {}

    /** The whole body has gone and no answer has come, so it may be running there. */
    record Sent(RetryState retries) implements Departing {}

    /** At a goto, and no longer trying. */
    record Stranded(RetryState retries) implements StayState {}

    /** Over. The note is the next server's page after a hand-over, and otherwise a remark; it may be empty. */
    record Ended(long time, Ending how, String note) implements StayState {}

    /** The ways for a stay to end. Stores keep these names. */
    enum Ending {
        FINISHED,
        HANDED_OVER,
        /** Sent whole to a server that is not one of ours, which did not answer. */
        UNCONFIRMED,
        CANCELLED,
        DISCARDED
    }
}
