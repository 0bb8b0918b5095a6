package froggy.cli;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A server's whole json-status, compressed so that a million programs fit in a small heap. */
final class PackedListing {
    /** A buffer is copied as it grows, and {@code status --watch} holds two lists. */
    private static final long MAX_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 29);

    /** The name and mood of each program, each pair after a true, and then a false. */
    private final byte[] packed;

    private PackedListing(byte[] packed) {
        this.packed = packed;
    }

    static PackedListing fetch(FroggyClient client) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed, deflater)))) {
            client.forEachProgram(program -> {
                if (packed.size() > MAX_BYTES) {
                    throw new IOException(client.url() + FroggyClient.JSON_STATUS
                            + " lists more than this command has memory for. Give Java more with -Xmx");
                }
                out.writeBoolean(true);
                out.writeUTF(program.name());
                out.writeUTF(program.mood());
            });
            out.writeBoolean(false);
        } finally {
            deflater.end();
        }
        return new PackedListing(packed.toByteArray());
    }

    boolean isEmpty() throws IOException {
        try (DataInputStream in = open()) {
            return !in.readBoolean();
        }
    }

    void forEach(ListedProgram.Handler handler) throws IOException {
        try (DataInputStream in = open()) {
            while (in.readBoolean()) {
                handler.accept(new ListedProgram(in.readUTF(), in.readUTF()));
            }
        }
    }

    private DataInputStream open() {
        return new DataInputStream(new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed))));
    }

    boolean isSameAs(PackedListing other) {
        return Arrays.equals(packed, other.packed);
    }
}
