package froggy.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Random;

/** Damages input at random: a few bytes go, and a few others take their place. */
public final class Mutations {
    private static final String[] PIECES = {
        "", "", "\"", "\\", "\\u", "{", "}", "[", "]", "(", ")", ",", ":", ";", "-", ".", "e999", "0", "null", "'",
        "\n", "\0", "é"
    };

    private Mutations() {}

    public static byte[] of(byte[] input, Random random) {
        int from = random.nextInt(input.length);
        int to = Math.min(input.length, from + random.nextInt(random.nextInt(10) == 0 ? input.length : 3));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(input, 0, from);
        if (random.nextInt(5) == 0) {
            out.write(random.nextInt(256));
        } else {
            out.writeBytes(PIECES[random.nextInt(PIECES.length)].getBytes(UTF_8));
        }
        out.write(input, to, input.length - to);
        return out.toByteArray();
    }
}
