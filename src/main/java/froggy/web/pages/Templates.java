package froggy.web.pages;

import froggy.host.stay.Selector;
import froggy.web.Response;
import froggy.web.view.HttpStatusException;
import froggy.web.view.ProgramForm;
import froggy.web.view.ProgramPage;
import froggy.web.view.StatusPage;
import gg.jte.generated.precompiled.JtenewGenerated;
import gg.jte.generated.precompiled.JtenoticeGenerated;
import gg.jte.generated.precompiled.JteprogramGenerated;
import gg.jte.generated.precompiled.JtestatusGenerated;
import gg.jte.generated.precompiled.JtestopGenerated;
import gg.jte.generated.precompiled.JtetooLateGenerated;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Renders the templates, which escape whatever they are given. Their generated classes are called directly, so
 * the compiler checks the arguments and the calling thread's class loader does not matter.
 */
public final class Templates {
    private static final String TYPE = "text/html;charset=UTF-8";

    private Templates() {}

    public static Response status(StatusPage page) {
        return page(200, out -> JtestatusGenerated.render(out, null, page));
    }

    static Response program(ProgramPage page, List<String> warnings) {
        return page(200, out -> JteprogramGenerated.render(out, null, page, warnings));
    }

    static Response newProgram(int status, ProgramForm form, List<String> examples) {
        return page(status, out -> JtenewGenerated.render(out, null, form, examples));
    }

    /** A message that links to a program's page, unless {@code programPath} is empty. */
    static Response notice(int status, String title, String detail, String programPath) {
        return page(status, out -> JtenoticeGenerated.render(out, null, status, title, detail, programPath, "", null));
    }

    /** {@code outcome} is a sentence that says what took effect. */
    static Response notSaved(String outcome, String programPath) {
        String detail = outcome + ". This is not on disk yet: a crash before the disk recovers would undo it";
        return notice(200, "Done, but not saved", detail, programPath);
    }

    /** The answer to an action that came too late. Given a name, it offers to stop every program that has it. */
    static Response tooLate(HttpStatusException refusal, String programPath, Optional<String> name) {
        return page(refusal.status(), out -> JtetooLateGenerated.render(out, null, refusal, programPath, name));
    }

    static Response confirmStop(Selector selector, long count) {
        return page(200, out -> JtestopGenerated.render(out, null, selector, count));
    }

    /** {@code root} is the relative path from the requested page to the application's root. */
    static Response error(int status, String detail, String root) {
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
