package froggy.web.pages;

import froggy.web.Answer;
import froggy.web.ViewServlet;
import froggy.web.view.Notice;
import froggy.web.view.Refusal;

/** A servlet at the application's root whose refusals are pages too. */
abstract class PageServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected final Answer refused(Refusal refusal) {
        return Html.notice(Notice.error(refusal.status(), refusal.detail()), "");
    }
}
