package froggy.course.check;

/** Is told how a check is getting on, by the thread that runs the check. */
public interface CheckProgress {
    CheckProgress NONE = new CheckProgress() {};

    default void stageStarted(Stage stage) {}

    /** Is called once for each probe, even one that is skipped. */
    default void probeFinished(ProbeResult result) {}
}
