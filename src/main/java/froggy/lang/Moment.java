package froggy.lang;

/** Where a program stands at some time. All times count from its arrival. */
public sealed interface Moment {
    String mood();

    /** When the current sleep ends, or when the program ended or reached its goto. */
    long time();

    /** In a sleep, with {@code rest} to do after it. */
    record Asleep(String mood, long time, Kont rest) implements Moment {}

    /** At a goto, with {@code rest} to do on the other server. */
    record Leaving(String mood, long time, Exp.Goto to, Kont rest) implements Moment {}

    /** Out of work. */
    record Done(String mood, long time) implements Moment {}
}
