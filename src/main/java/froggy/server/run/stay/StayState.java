package froggy.server.run.stay;

/** How far a stay has come. docs/architecture.md has the diagram. */
public sealed interface StayState {
    StayState RUNNING = new Running();

    /** Asleep until it finishes or reaches a goto. */
    record Running() implements StayState {}

    sealed interface AtGoto extends StayState {
        RetryState retries();
    }

    /** At a goto, and still trying. */
    sealed interface Departing extends AtGoto {}

    /** Waiting for its turn, for a connection or for its next try. Nothing is being sent. */
    record Waiting(RetryState retries) implements Departing {}

    /** Part of the body may have gone. */
    record Sending(RetryState retries) implements Departing {}

    /** The whole body has gone and no answer has come, so it may be running there. */
    record Sent(RetryState retries) implements Departing {}

    /** At a goto, and no longer trying. */
    record Stranded(RetryState retries) implements AtGoto {}

    /** Over. The note is the next server's page after a hand-over, and otherwise a remark; it may be empty. */
    record Ended(long time, Ending how, String note) implements StayState {}

    /** The ways for a stay to end. Stores keep these names. */
    enum Ending {
        FINISHED,
        HANDED_OVER,
        /** Sent whole to a foreign server, which did not answer. */
        UNCONFIRMED,
        CANCELLED,
        DISCARDED
    }
}
