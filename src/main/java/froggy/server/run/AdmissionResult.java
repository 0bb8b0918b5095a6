package froggy.server.run;

/** The result of an {@link Arrival}. */
public sealed interface AdmissionResult {

    /** It is on disk. It is running, unless a standing order sent it straight to the history. */
    record Started(long id) implements AdmissionResult {}

    /** It had arrived before, so nothing was started. */
    record Repeated(long id) implements AdmissionResult {}

    /** Its key was used before, for another program. */
    record KeyReused() implements AdmissionResult {}

    /** There is no room, and nothing was taken. */
    record Full(String reason) implements AdmissionResult {}

    /** Its sender holds as many programs as one may, and nothing was taken. */
    record SenderFull(String reason) implements AdmissionResult {}

    /** The store could not write it, and nothing was taken. */
    record NotStored() implements AdmissionResult {}

    /** The store cannot tell whether it wrote it. If it did, the program runs. */
    record Unknown(long id) implements AdmissionResult {}
}
