package froggy.server.web.support;

/** A servlet that shows its errors as HTML pages. Their links are relative, so it must be mapped at the root. */
public abstract class PageServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected final Response refused(HttpStatusException refusal) {
        return Templates.error(refusal.status(), refusal.detail(), "");
    }
}
