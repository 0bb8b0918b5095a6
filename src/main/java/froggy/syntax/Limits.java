package froggy.syntax;

import froggy.lang.Program;
import froggy.syntax.json.Footprint;
import java.util.function.Function;

/** How big a program may be. Every Froggy has the same limits, so that programs can travel. */
public final class Limits {
    /** The default of the setting {@code max-body-bytes}. */
    public static final int BODY_BYTES = 1 << 20;

    /** How deeply expressions and continuation frames may nest. */
    public static final int DEPTH = 200;

    /** The depth of a source file's top-level expressions, which sit inside one seq-k frame. */
    public static final int TOP_LEVEL_DEPTH = 2;

    /** Code points in a name or a mood. */
    public static final int TEXT_LENGTH = 4096;

    /** Significant digits in a number. */
    public static final int DIGITS = 100;

    /** The power of ten of a number, in either direction. */
    public static final int EXPONENT = 1000;

    /** Characters in a number as it is written. Longer ones are refused unread, since reading is quadratic. */
    public static final int NUMBER_LENGTH = 1100;

    public static final String TOO_DEEP = "Forms are nested over the limit of " + DEPTH + " deep";

    public static final String NUMBER_TOO_LONG = "A number is too long to be meant: the limit is " + DIGITS
            + " digits, with an exponent from -" + EXPONENT + " to " + EXPONENT;

    private Limits() {}

    /** Returns a name or a mood, unless it is too long. */
    static String requireShort(String what, String text, Function<String, BadProgramException> refusal) {
        int length = text.codePointCount(0, text.length());
        if (length > TEXT_LENGTH) {
            throw refusal.apply("A " + what + " of " + length + " characters is over the limit of " + TEXT_LENGTH);
        }
        return text;
    }

    /** Refuses a program that the Froggy at one of its gotos would refuse. */
    public static void requireAcceptableAtEveryGoto(Program program, int maxBytes) {
        Footprint worst = Footprint.of(program);
        if (worst.bytes() > maxBytes) {
            throw BadProgramException.overLimit("At a later goto this program would grow to " + worst.bytes()
                    + " bytes, over the limit of " + maxBytes
                    + " (each loop round a goto repeats its body, and text travels as ASCII escapes)");
        }
        if (worst.depth() > DEPTH) {
            throw SyntaxErrors.of("At a later goto this program's forms would be nested " + worst.depth()
                    + " deep, over the limit of " + DEPTH + " (each loop or seq round a goto becomes a frame)");
        }
    }

    public static BadProgramException bodyTooLarge(int maxBytes) {
        return BadProgramException.overLimit("The body is over the limit of " + maxBytes + " bytes");
    }
}
