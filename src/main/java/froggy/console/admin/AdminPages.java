package froggy.console.admin;

import froggy.server.status.AdminAction;
import froggy.server.status.Formats;
import froggy.server.status.StayCard;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import gg.jte.generated.precompiled.console.JteconfirmGenerated;
import gg.jte.generated.precompiled.console.JteforgottenGenerated;
import gg.jte.generated.precompiled.console.JtenoRoleGenerated;
import gg.jte.generated.precompiled.console.JtestopGenerated;
import gg.jte.generated.precompiled.console.JtestoppedGenerated;
import gg.jte.generated.precompiled.console.JtetooLateGenerated;

/** The pages that answer an administrator's buttons. */
final class AdminPages {
    static final String NOT_SAVED_TITLE = "Done, but not saved";
    static final String NOT_SAVED = "This is not on disk yet: a crash before the disk recovers would undo it";

    private AdminPages() {}

    /** {@code outcome} is a sentence that says what took effect. */
    static Response notSaved(String outcome, String programPath) {
        return Templates.notice(200, NOT_SAVED_TITLE, outcome + ". " + NOT_SAVED, programPath);
    }

    static Response confirmAction(AdminAction action, StayCard card) {
        return Templates.page(200, out -> JteconfirmGenerated.render(out, null, action, card));
    }

    /** The answer to an action that the program's state does not allow. It says what became of the program. */
    static Response tooLate(AdminAction action, StayCard card) {
        String title = switch (card.stay().phase()) {
            case CANCELLED, DISCARDED, FINISHED ->
                "Already " + Formats.word(card.stay().phase());
            case HANDED_OVER -> "It has left";
            case SENDING, SENT, UNCONFIRMED -> "It may have left";
            case STRANDED -> "It is stranded now";
            case SLEEPING, LEAVING, WAITING -> "It is not stranded";
        };
        return Templates.page(409, out -> JtetooLateGenerated.render(out, null, title, action, card));
    }

    /** The answer to a Cancel for a program that is no longer even in the history. */
    static Response forgotten(String name) {
        return Templates.page(404, out -> JteforgottenGenerated.render(out, null, name));
    }

    static Response confirmStop(StopQuestion question) {
        return Templates.page(200, out -> JtestopGenerated.render(out, null, question));
    }

    static Response stopped(StopReport report) {
        return Templates.page(200, out -> JtestoppedGenerated.render(out, null, report));
    }

    /** {@code root} is as in {@link Templates#error}. */
    static Response noRole(String user, String root) {
        return Templates.page(403, out -> JtenoRoleGenerated.render(out, null, user, root));
    }
}
