package froggy.host;

import froggy.host.stay.Hop;
import froggy.host.stay.Origin;
import froggy.lang.Program;
import org.jspecify.annotations.Nullable;

/** A program that has been read but not yet stored. A Froggy names its hop, and a client may give a key. */
public record Arrival(
        Program program,
        Origin origin,
        @Nullable Hop hop,
        @Nullable String idempotencyKey) {}
