package froggy.server.run.stay;

/** How far a stay has come. docs/architecture.md has the diagram. */
public sealed interface StayState {
    StayState RUNNING = new Running();

    /** Whether the next server may have the program, though it has not said so. */
    boolean mayHaveArrived();

    /** Asleep until it finishes or reaches a goto. */
    record Running() implements StayState {
        @Override
        public boolean mayHaveArrived() {
            return false;
        }
    }

    sealed interface AtGoto extends StayState {
        RetryState retries();

        @Override
        default boolean mayHaveArrived() {
            return retries().mayHaveArrived() || this instanceof Sent;
        }
    }

    /** At a goto, and still trying. */
    sealed interface Departing extends AtGoto {
        default Departing with(RetryState retries) {
            return this instanceof Waiting
                    ? new Waiting(retries)
                    : this instanceof Sending ? new Sending(retries) : new Sent(retries);
        }
    }

    /** Waiting for its turn, for a connection or for its next try. Nothing is being sent. */
    record Waiting(RetryState retries) implements Departing {}

    /** Any part of the body may have gone. This is on disk before the first byte goes. */
    record Sending(RetryState retries) implements Departing {}

    /** The whole body has gone and no answer has come, so it may be running there. */
    record Sent(RetryState retries) implements Departing {}

    /** At a goto, and no longer trying. */
    record Stranded(RetryState retries) implements AtGoto {}

    /** Over. The note is the next server's page after a hand-over, and otherwise a remark; it may be empty. */
    record Ended(long time, Ending how, String note) implements StayState {
        /** Ends the note of a program that was cancelled or discarded in doubt. Stores keep these words. */
        private static final String DOUBT = "an earlier try may have arrived";

        /** For a stay that is ended from outside. */
        public static Ended early(long time, Ending how, String reason, boolean mayHaveArrived) {
            return new Ended(time, how, !mayHaveArrived ? reason : reason.isEmpty() ? DOUBT : reason + "; " + DOUBT);
        }

        @Override
        public boolean mayHaveArrived() {
            return how == Ending.UNCONFIRMED || (how != Ending.HANDED_OVER && note.endsWith(DOUBT));
        }
    }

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
