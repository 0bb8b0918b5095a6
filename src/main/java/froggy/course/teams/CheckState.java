package froggy.course.teams;

import froggy.course.check.Stage;
import java.util.List;

/** What is happening to one server's check. */
public sealed interface CheckState {
    record Idle() implements CheckState {}

    /** {@code ahead} other checks are waiting in front of it. */
    record Waiting(int ahead) implements CheckState {}

    record Running(Stage stage, List<ProbeReport> finished, int total) implements CheckState {}

    /** The last check gave no result, through a fault of this server's own. The reason is safe to show a team. */
    record Failed(String reason) implements CheckState {}

    default boolean isBusy() {
        return this instanceof Waiting || this instanceof Running;
    }
}
