package froggy.server.run.stay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.UUID;

/**
 * Proof that something arrived. A store keeps the highest number for each key, so a whole journey needs
 * one receipt.
 *
 * @param fingerprint tells a client's repeat from another program under the same key
 */
public record Receipt(UUID key, long number, long stay, long fingerprint) {
    // Without these bounds, journeys through foreign servers would fill the disk.
    public static final Duration MAX_AGE = Duration.ofDays(30);
    public static final long MAX_KEPT = 1_000_000;
    public static final Duration SWEEP_INTERVAL = Duration.ofMinutes(10);

    public static Receipt forHop(Stay stay) {
        return new Receipt(stay.hop().journey(), stay.hop().number(), stay.id(), 0);
    }

    public static Receipt forKey(String idempotencyKey, Stay stay) {
        ByteBuffer key = digest(idempotencyKey.getBytes(UTF_8));
        long fingerprint = digest(stay.program().bytes()).getLong();
        return new Receipt(new UUID(key.getLong(), key.getLong()), 0, stay.id(), fingerprint);
    }

    /** Whether this proves that the hop or request of the other receipt has arrived already. */
    public boolean covers(Receipt other) {
        return number >= other.number;
    }

    private static ByteBuffer digest(byte[] bytes) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("Every Java has SHA-256", missing);
        }
    }
}
