package froggy.server.web.refusals;

/**
 * What a count of brackets and quotes shows of JSON in UTF-8. It needs no heap, however large the body is.
 *
 * @param unclosed how many brackets and quotes are open at the end
 * @param isWholeObject whether it is one object with all its brackets closed
 * @param extraBytes how many more bytes it has than characters
 */
record BodyShape(int unclosed, boolean isWholeObject, int extraBytes) {
    static BodyShape of(byte[] body, int length) {
        int depth = 0;
        int extraBytes = 0;
        boolean inString = false;
        boolean escaped = false;
        int first = 0;
        int last = 0;
        for (int i = 0; i < length; i++) {
            int c = body[i];
            if (c < 0) {
                extraBytes += (c & 0xc0) == 0x80 ? 1 : 0;
            } else if (c > ' ') {
                first = first == 0 ? c : first;
                last = c;
            }
            if (inString) {
                inString = escaped || c != '"';
                escaped = !escaped && c == '\\';
            } else if (c == '"') {
                inString = true;
            } else if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            }
        }
        int unclosed = depth + (inString ? 1 : 0);
        return new BodyShape(unclosed, first == '{' && last == '}' && depth == 0 && !inString, extraBytes);
    }
}
