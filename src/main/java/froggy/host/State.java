package froggy.host;

/**
 * How far a stay has come.
 *
 * <pre>
 * Running -> Waiting -> Sending -> Sent -> Ended
 *               ^----------+--------+      nothing was taken, or a peer of ours gave no answer
 *               ^------ Stranded           refused or given up on, until an administrator retries it
 * </pre>
 */
public sealed interface State {
    State RUNNING = new Running();

    /** Asleep until its end. */
    record Running() implements State {}

    /** At a goto, and still trying. */
    sealed interface Departing extends State {
        Tries tries();
    }

    /** Waiting for its turn, for a connection or for its next try. Nothing is on the wire. */
    record Waiting(Tries tries) implements Departing {}

    /** Part of the body is on the wire. */
    record Sending(Tries tries) implements Departing {}

    /** The whole body has gone and no answer has come, so it may be running there. */
    record Sent(Tries tries) implements Departing {}

    /** At a goto, and no longer trying. */
    record Stranded(Tries tries) implements State {}

    /** Over. The note is the next server's page after a hand-over, and otherwise a remark; it may be empty. */
    record Ended(long time, Ending how, String note) implements State {}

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
