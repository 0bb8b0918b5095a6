package froggy.syntax.packed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.Printable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A program as it is held in memory and on disk: about a quarter of its JSON, quick to unpack, and of a
 * size that is known exactly. Stores depend on this layout, so changing it needs a migration.
 *
 * <pre>
 * program = text(name) text(mood) kont
 * kont    = 0 | 1 steps kont | 2 number exp kont
 * exp     = 3 number(scale) number(length) unscaled-bytes | 4 text | 5 number exp | 6 steps | 7 text number
 * steps   = number exp...
 * text    = number(2 * length) latin1-bytes | number(2 * length + 1) utf16-units
 * number  = 7 bits a byte, lowest first, the top bit set on all but the last
 * </pre>
 */
public final class PackedProgram {
    static final int BASE_K = 0;
    static final int SEQ_K = 1;
    static final int LOOP_K = 2;
    static final int SLEEP = 3;
    static final int SET_MOOD = 4;
    static final int LOOP = 5;
    static final int SEQ = 6;
    static final int GOTO = 7;

    private final byte[] bytes;

    private PackedProgram(byte[] bytes) {
        this.bytes = bytes;
    }

    public static PackedProgram of(Program program) {
        return new PackedProgram(Packer.pack(program));
    }

    /** Wraps bytes from {@link #bytes} without copying. If they are damaged, {@link #unpack} throws. */
    public static PackedProgram wrap(byte[] bytes) {
        return new PackedProgram(bytes);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public int size() {
        return bytes.length;
    }

    public String name() {
        return text(ByteBuffer.wrap(bytes));
    }

    public Program unpack() {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return new Program(text(in), text(in), kont(in));
    }

    private static Kont kont(ByteBuffer in) {
        return switch (in.get()) {
            case BASE_K -> Kont.DONE;
            case SEQ_K -> new Kont.SeqK(steps(in), kont(in));
            case LOOP_K -> new Kont.LoopK(number(in), exp(in), kont(in));
            default -> throw new IllegalArgumentException("no continuation at byte " + in.position());
        };
    }

    private static Exp exp(ByteBuffer in) {
        return switch (in.get()) {
            case SLEEP -> new Exp.Sleep(decimal(in));
            case SET_MOOD -> new Exp.SetMood(text(in));
            case LOOP -> new Exp.Loop(number(in), exp(in));
            case SEQ -> new Exp.Seq(steps(in));
            case GOTO -> new Exp.Goto(text(in), (int) number(in));
            default -> throw new IllegalArgumentException("no expression at byte " + in.position());
        };
    }

    private static List<Exp> steps(ByteBuffer in) {
        Exp[] steps = new Exp[length(in, number(in))];
        Arrays.setAll(steps, i -> exp(in));
        return List.of(steps);
    }

    private static BigDecimal decimal(ByteBuffer in) {
        int scale = (int) number(in);
        return new BigDecimal(new BigInteger(take(in, number(in))), scale);
    }

    private static String text(ByteBuffer in) {
        long header = number(in);
        if (header % 2 == 0) {
            return new String(take(in, header / 2), ISO_8859_1);
        }
        char[] units = new char[length(in, header / 2)];
        for (int i = 0; i < units.length; i++) {
            units[i] = in.getChar();
        }
        return new String(units);
    }

    private static byte[] take(ByteBuffer in, long length) {
        byte[] taken = new byte[length(in, length)];
        in.get(taken);
        return taken;
    }

    /** Checks a length before anything that large is allocated. */
    private static int length(ByteBuffer in, long length) {
        if (length < 0 || length > in.remaining()) {
            throw new IllegalArgumentException("a length of " + length + " at byte " + in.position());
        }
        return (int) length;
    }

    private static long number(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PackedProgram that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return Printable.quote(name());
    }
}
