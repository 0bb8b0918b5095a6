package froggy.course.roster;

/** A roster that cannot be used. The message is safe to show, and has a line for each bad row. */
public final class RosterException extends Exception {
    private static final long serialVersionUID = 1L;

    RosterException(String message) {
        super(message);
    }
}
