package froggy.server.run.stay;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Picks out programs by their exact name, by their sender, or by both. The empty name is a name like any other. */
public record Selector(@Nullable String name, @Nullable Sender sender) {

    public Selector {
        if (name == null && sender == null) {
            throw new IllegalArgumentException("A selector needs a name or a sender");
        }
    }

    public static Selector named(String name) {
        return new Selector(name, null);
    }

    public static Selector from(Sender sender) {
        return new Selector(null, sender);
    }

    public boolean matches(Stay stay) {
        return (sender == null || sender.equals(stay.origin().network()))
                && (name == null || name.equals(stay.program().name()));
    }

    /** The name's UTF-16 units, as both stores keep it. A charset would replace an unpaired surrogate. */
    public static byte[] encodeName(String name) {
        ByteBuffer bytes = ByteBuffer.allocate(name.length() * Character.BYTES);
        bytes.asCharBuffer().put(name);
        return bytes.array();
    }

    public static String decodeName(byte[] bytes) {
        return ByteBuffer.wrap(bytes).asCharBuffer().toString();
    }
}
