package froggy.web.pages;

import froggy.web.Response;
import froggy.web.view.Notice;
import froggy.web.view.ProgramForm;
import froggy.web.view.ProgramPage;
import froggy.web.view.StatusPage;
import gg.jte.generated.precompiled.JtenewGenerated;
import gg.jte.generated.precompiled.JtenoticeGenerated;
import gg.jte.generated.precompiled.JteprogramGenerated;
import gg.jte.generated.precompiled.JtestatusGenerated;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Turns the templates, which escape whatever they are given, into answers. Their classes are called directly:
 * the compiler then checks the arguments, and nothing depends on the class loader of the thread that answers.
 */
public final class Templates {
    private static final String TYPE = "text/html;charset=UTF-8";

    private Templates() {}

    public static Response status(StatusPage page) {
        return page(200, out -> JtestatusGenerated.render(out, null, page));
    }

    static Response program(ProgramPage page) {
        return page(200, out -> JteprogramGenerated.render(out, null, page));
    }

    static Response newProgram(int status, ProgramForm form, List<String> examples) {
        return page(status, out -> JtenewGenerated.render(out, null, form, examples));
    }

    /** {@code root} leads from the page that was asked for up to the application's root. */
    static Response notice(Notice notice, String root) {
        return page(notice.status(), out -> JtenoticeGenerated.render(out, null, notice, root));
    }

    /** After a POST. The location is relative, so that it holds behind a proxy. */
    static Response seeOther(String location) {
        return new Response(303, TYPE, "", Map.of("Location", location));
    }

    private static Response page(int status, Consumer<HtmlTemplateOutput> template) {
        StringOutput text = new StringOutput();
        template.accept(new OwaspHtmlTemplateOutput(text));
        return new Response(status, TYPE, text.toString(), Map.of());
    }
}
