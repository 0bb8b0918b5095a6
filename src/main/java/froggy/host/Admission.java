package froggy.host;

/** What became of an {@link Arrival}. */
public sealed interface Admission {

    /** It is on disk, and running. */
    record Started(long id) implements Admission {}

    /** It had arrived before, so nothing was started. */
    record Repeated(long id) implements Admission {}

    /** Its key was used before, for another program. */
    record KeyReused() implements Admission {}

    /** There is no room, and nothing was taken. */
    record Full(String reason) implements Admission {}

    /** The store could not write it, and nothing was taken. */
    record NotStored() implements Admission {}

    /** The store cannot tell whether it wrote it. If it did, the program runs. */
    record Unknown(long id) implements Admission {}
}
