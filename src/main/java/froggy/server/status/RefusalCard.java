package froggy.server.status;

import froggy.server.web.refusals.Refusal;
import froggy.syntax.Printable;
import java.util.Objects;

/** The texts of a refusal's card. */
public record RefusalCard(Refusal refusal, long now) {

    /** It stays the same when the refusal is repeated, so that the script keeps the card. */
    public String id() {
        return "refusal-" + Objects.hash(refusal.sender(), refusal.status(), refusal.reason());
    }

    public String when() {
        String ago = Formats.ago(now - refusal.time());
        return refusal.count() == 1 ? ago : ago + ", " + Formats.count(refusal.count(), "time") + " in all";
    }

    public String before() {
        return Formats.lines(refusal.excerpt().before());
    }

    /** A line break may be the mistake itself, and is then shown as an escape. */
    public String marked() {
        String marked = Objects.requireNonNullElse(refusal.excerpt().marked(), "");
        return marked.isBlank() ? Printable.escape(marked) : Formats.lines(marked);
    }

    public String after() {
        return Formats.lines(refusal.excerpt().after());
    }
}
