package froggy.server.status;

import froggy.server.web.refusals.Refusal;
import java.util.Objects;

/** The texts of a refusal's card. */
public record RefusalCard(Refusal refusal, long now) {

    /** It stays the same when the refusal is repeated, so that the script keeps the card. */
    public String id() {
        return "refusal-" + Objects.hash(refusal.sender(), refusal.status(), refusal.reason(), refusal.cause());
    }

    public String when() {
        String ago = Formats.ago(now - refusal.time());
        return refusal.count() == 1 ? ago : ago + ", " + Formats.count(refusal.count(), "time") + " in all";
    }
}
