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
                if (endsLine(text, i)) {
                    line++;
                    lineStart = i + 1;
                }
            }
            return new Position(line, Character.codePointCount(text, lineStart, offset) + 1);
        }

        /** Lines end in LF, CR or CRLF, and columns count code points. It is never past the end of the text. */
        public int offsetIn(String text) {
            int offset = 0;
            for (int at = 1; at < line && offset < text.length(); offset++) {
                at += endsLine(text, offset) ? 1 : 0;
            }
            for (int at = 1; at < column && offset < text.length(); at++) {
                offset += Character.charCount(text.codePointAt(offset));
            }
            return offset;
        }

        private static boolean endsLine(CharSequence text, int i) {
            char c = text.charAt(i);
            return c == '\n' || (c == '\r' && (i + 1 == text.length() || text.charAt(i + 1) != '\n'));
        }

        @Override
        public String toString() {
            return "line " + line + ", column " + column;
        }
    }
}
