package froggy.syntax;

/** Where in the input something is. */
public sealed interface Place {

    /** A JSON path, such as {@code $.kont.args[0]}. */
    record Path(String path) implements Place {
        @Override
        public String toString() {
            return path;
        }
    }

    /** A line and a column, both from 1. */
    record Position(int line, int column) implements Place {
        static Position of(CharSequence text, int offset) {
            int line = 1;
            int lineStart = 0;
            for (int i = 0; i < offset; i++) {
                char c = text.charAt(i);
                boolean crOfCrlf = c == '\r' && i + 1 < text.length() && text.charAt(i + 1) == '\n';
                if ((c == '\n' || c == '\r') && !crOfCrlf) {
                    line++;
                    lineStart = i + 1;
                }
            }
            return new Position(line, Character.codePointCount(text, lineStart, offset) + 1);
        }

        @Override
        public String toString() {
            return "line " + line + ", column " + column;
        }
    }
}
