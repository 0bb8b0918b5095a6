package froggy.server.run;

import froggy.server.run.stay.Stay;

/** The result of an administrator's action. */
public sealed interface ActionResult {

    /** It took effect. If it is not {@code saved}, the disk is failing, and a crash would undo it. */
    record Done(Stay stay, boolean saved) implements ActionResult {}

    /** The stay's state does not allow the action, and nothing changed. */
    record TooLate(Stay stay) implements ActionResult {}

    /** There is no such stay, or it has dropped out of the history. */
    record NotFound() implements ActionResult {}
}
