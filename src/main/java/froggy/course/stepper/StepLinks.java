package froggy.course.stepper;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.console.editor.ProgramForm;
import java.net.URLEncoder;

/**
 * Links to the steps of one program.
 *
 * @param query the program as a URL's query, or empty if it is too long for one
 */
public record StepLinks(String query) {

    /** Tomcat takes 8 kB for a request's whole head, and nginx 4 kB for the head of a redirect that it passes on. */
    private static final int MAX_QUERY_LENGTH = 3500;

    public static StepLinks of(ProgramForm form) {
        if (form.source().length() + form.name().length() > MAX_QUERY_LENGTH) {
            return new StepLinks("");
        }
        String query = "program=" + URLEncoder.encode(form.source(), UTF_8)
                + (form.name().isEmpty() ? "" : "&name=" + URLEncoder.encode(form.name(), UTF_8));
        return new StepLinks(query.length() <= MAX_QUERY_LENGTH ? query : "");
    }

    public boolean fitInUrl() {
        return !query.isEmpty();
    }

    public String to(long step) {
        return "step.html?" + query + "&step=" + step;
    }
}
