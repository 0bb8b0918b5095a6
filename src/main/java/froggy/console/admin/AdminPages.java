package froggy.console.admin;

import froggy.server.run.stay.Selector;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import gg.jte.generated.precompiled.console.JtestopGenerated;
import gg.jte.generated.precompiled.console.JtetooLateGenerated;
import java.util.Optional;

/** The pages that answer an administrator's buttons. */
final class AdminPages {
    private AdminPages() {}

    /** {@code outcome} is a sentence that says what took effect. */
    static Response notSaved(String outcome, String programPath) {
        String detail = outcome + ". This is not on disk yet: a crash before the disk recovers would undo it";
        return Templates.notice(200, "Done, but not saved", detail, programPath);
    }

    /** The answer to an action that came too late. Given a name, it offers to stop every program that has it. */
    static Response tooLate(HttpStatusException refusal, String programPath, Optional<String> name) {
        return Templates.page(
                refusal.status(), out -> JtetooLateGenerated.render(out, null, refusal, programPath, name));
    }

    static Response confirmStop(Selector selector, long count) {
        return Templates.page(200, out -> JtestopGenerated.render(out, null, selector, count));
    }
}
