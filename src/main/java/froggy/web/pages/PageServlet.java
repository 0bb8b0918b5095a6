package froggy.web.pages;

import froggy.web.Response;
import froggy.web.ViewServlet;
import froggy.web.view.HttpStatusException;

/** A servlet at the application's root that shows its errors as HTML pages. */
public abstract class PageServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected final Response refused(HttpStatusException refusal) {
        return Templates.error(refusal.status(), refusal.detail(), "");
    }
}
