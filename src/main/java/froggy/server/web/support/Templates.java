package froggy.server.web.support;

import gg.jte.generated.precompiled.server.JtenoticeGenerated;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Renders the templates, which escape whatever they are given. Their generated classes are called directly, so
 * the compiler checks the arguments and the calling thread's class loader does not matter.
 */
public final class Templates {
    private static final String TYPE = "text/html;charset=UTF-8";

    private Templates() {}

    /** A message that links to a program's page, unless {@code programPath} is empty. */
    public static Response notice(int status, String title, String detail, String programPath) {
        return page(status, out -> JtenoticeGenerated.render(out, null, status, title, detail, programPath, "", null));
    }

    /** {@code root} is the relative path from the requested page to the application's root. */
    public static Response error(int status, String detail, String root) {
        String title = switch (status) {
            case 401 -> "Administrators only";
            case 403 -> "Not allowed";
            case 404 -> "No frog here";
            default -> status >= 500 ? "Something went splash" : "That did not work";
        };
        return page(status, out -> JtenoticeGenerated.render(out, null, status, title, detail, "", root, null));
    }

    /** Redirects after a POST. The location is relative, so that it works behind a proxy. */
    public static Response seeOther(String location) {
        return new Response(303, TYPE, "", Map.of("Location", location));
    }

    public static Response page(int status, Consumer<HtmlTemplateOutput> template) {
        StringOutput text = new StringOutput();
        template.accept(new OwaspHtmlTemplateOutput(text));
        return new Response(status, TYPE, text.toString(), Map.of());
    }
}
