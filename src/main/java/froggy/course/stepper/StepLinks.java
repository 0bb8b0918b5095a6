package froggy.course.stepper;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.console.editor.ProgramForm;
import java.net.URLEncoder;

/**
 * Links to the steps of one program. Each holds the whole program, in the first of these ways that fits:
 *
 * <pre>
 * step.html?program=TEXT&amp;step=3
 * step.html?z=COMPRESSED&amp;step=3
 * step.html#z=COMPRESSED&amp;step=3
 * </pre>
 *
 * A browser never sends a fragment, so no server limits its length. step.js posts it instead.
 *
 * @param fields the program and its name, URL-encoded
 */
public record StepLinks(String fields) {

    /** Tomcat takes 8 kB for a request's whole head, and nginx 4 kB for the head of a redirect that it passes on. */
    private static final int MAX_QUERY_LENGTH = 3500;

    /** Firefox takes a URL of 1 MiB, and Chromium 2 MiB. */
    private static final int MAX_FRAGMENT_LENGTH = 1_000_000;

    public static StepLinks of(ProgramForm form) {
        String name = form.name().isEmpty() ? "" : "&name=" + URLEncoder.encode(form.name(), UTF_8);
        if (form.source().length() <= MAX_QUERY_LENGTH) {
            StepLinks plain = new StepLinks("program=" + URLEncoder.encode(form.source(), UTF_8) + name);
            if (plain.fitInQuery()) {
                return plain;
            }
        }
        return new StepLinks("z=" + CompressedText.of(form.source()).base64() + name);
    }

    /** If so, they work without JavaScript. */
    public boolean fitInQuery() {
        return fields.length() <= MAX_QUERY_LENGTH;
    }

    public boolean fitInUrl() {
        return fields.length() <= MAX_FRAGMENT_LENGTH;
    }

    public String to(long step) {
        return "step.html" + (fitInQuery() ? "?" : "#") + fields + "&step=" + step;
    }
}
