package froggy.server.web.support;

import froggy.server.run.stay.Hop;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets another part of the application take a posted program, which then does not run here. */
public final class ArrivalHook {

    /** What the sender is told in place of a program's id and page. The page is relative to this application. */
    public record Taken(String id, String page) {}

    /** It is called on the thread that received the body, which need not be a valid program. */
    public interface Handler {
        Optional<Taken> take(byte[] body, @Nullable Hop hop, @Nullable String idempotencyKey);
    }

    private volatile Handler handler = (body, hop, idempotencyKey) -> Optional.empty();

    public void set(Handler next) {
        handler = next;
    }

    public Handler handler() {
        return handler;
    }
}
