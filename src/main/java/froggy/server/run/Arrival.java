package froggy.server.run;

import froggy.lang.Program;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import org.jspecify.annotations.Nullable;

/** A program that has been read but not yet stored. A Froggy names its hop, and a client may give a key. */
public record Arrival(
        Program program,
        Origin origin,
        @Nullable Hop hop,
        @Nullable String idempotencyKey) {}
