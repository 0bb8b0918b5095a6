package froggy.host;

import froggy.lang.Exp.Goto;
import froggy.lang.Program;

/** One try at a hop, as a {@link Courier} sees it: claim, sent, settle. Any step but the last may be left out. */
public interface Parcel {
    Goto to();

    Reach reach();

    Hop hop();

    /** The most bytes that the body can have. */
    long size();

    /** What to send. It is worked out on each call, so that a waiting parcel takes little memory. */
    Program program();

    /** Whether an earlier try may have arrived, which is only followed by another if the peer was ours. */
    boolean isRepeat();

    /** Call before the first byte. False means that the program was cancelled, and must not be sent. */
    boolean claim();

    /** The whole body has gone. */
    void sent(boolean toOurs);

    void settle(Outcome outcome);
}
