package froggy.syntax;

/** Quotes text for the commands that users are given to paste into a POSIX shell. */
public final class ShellWords {
    private ShellWords() {}

    /** The text as one argument, in single quotes unless it needs none. */
    public static String quote(String text) {
        return text.matches("[\\w./:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
