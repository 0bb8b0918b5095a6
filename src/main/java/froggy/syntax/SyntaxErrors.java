package froggy.syntax;

/** Makes the readers' errors, so that {@link BadProgramException} needs no public constructor. */
public final class SyntaxErrors {
    public static final String CURLY_QUOTES = "curly quotes, as a word processor types them";

    private SyntaxErrors() {}

    public static BadProgramException of(String problem) {
        return new BadProgramException(problem, null);
    }

    public static BadProgramException at(CharSequence text, int offset, String problem) {
        return new BadProgramException(problem, position(text, offset));
    }

    public static Place position(CharSequence text, int offset) {
        return Place.Position.of(text, offset);
    }

    public static boolean isCurlyQuote(int c) {
        return c >= 0x2018 && c <= 0x201f;
    }
}
