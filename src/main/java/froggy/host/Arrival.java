package froggy.host;

import froggy.host.stay.Hop;
import froggy.host.stay.Origin;
import froggy.lang.Program;
import org.jspecify.annotations.Nullable;

/** A program at the door. A server of ours names its hop, and a careful client gives a key. */
public record Arrival(
        Program program,
        Origin origin,
        @Nullable Hop hop,
        @Nullable String idempotencyKey) {}
