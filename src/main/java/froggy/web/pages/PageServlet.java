package froggy.web.pages;

import froggy.web.Response;
import froggy.web.ViewServlet;
import froggy.web.view.HttpStatusException;
import froggy.web.view.Notice;

/** A servlet at the application's root whose refusals are pages too. */
public abstract class PageServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected final Response refused(HttpStatusException refusal) {
        return Templates.notice(Notice.error(refusal.status(), refusal.detail()), "");
    }
}
