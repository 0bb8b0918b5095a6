package froggy.course.check.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Keeps the last lines that are written to it. Any thread may call it. */
final class OutputTail extends OutputStream {
    private static final int MAX_LINES = 15;
    private static final int MAX_LINE_BYTES = 300;

    /** An access log has twenty of these a second, which would push out everything else. */
    private static final Pattern POLL = Pattern.compile("GET /json-status\\.html");

    private final Deque<String> lines = new ArrayDeque<>();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    @Override
    public synchronized void write(int next) {
        if (next == '\n') {
            endLine();
        } else if (line.size() < MAX_LINE_BYTES) {
            line.write(next);
        }
    }

    private void endLine() {
        String text = line.toString(UTF_8).stripTrailing();
        line.reset();
        if (!text.isEmpty() && !POLL.matcher(text).find()) {
            lines.addLast(text);
        }
        if (lines.size() > MAX_LINES) {
            lines.removeFirst();
        }
    }

    /** The lines since the last call. */
    synchronized String take() {
        endLine();
        String text = String.join("\n", lines);
        lines.clear();
        return text;
    }
}
