package froggy.web.pages;

import froggy.web.Answer;
import froggy.web.view.Notice;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** Turns the templates, which escape whatever they are given, into answers. */
final class Html {
    static final String TYPE = "text/html;charset=UTF-8";

    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader());

    private Html() {}

    static Answer page(int status, String template, Map<String, Object> parameters) {
        StringOutput out = new StringOutput();
        TEMPLATES.render(template, parameters, out);
        return new Answer(status, TYPE, out.toString(), Map.of());
    }

    /** {@code root} leads from the page that was asked for up to the application's root. */
    static Answer notice(Notice notice, String root) {
        return page(notice.status(), "notice.jte", Map.of("notice", notice, "root", root));
    }

    /** After a POST. The location is relative, so that it holds behind a proxy. */
    static Answer seeOther(String location) {
        return new Answer(303, TYPE, "", Map.of("Location", location));
    }
}
