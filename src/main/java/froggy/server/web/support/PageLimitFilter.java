package froggy.server.web.support;

import froggy.server.hop.http.HopBatch;
import froggy.server.run.executor.BusyException;
import froggy.server.run.stay.Sender;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts peers before pages. Every request but a peer's or a monitor's counts as a page, be it HTML, JSON or a file,
 * and gets a quick 503 if the {@link PageLimiter} has no room for it.
 */
public final class PageLimitFilter extends HttpFilter {
    private static final long serialVersionUID = 1;
    private static final Set<String> NEVER_REFUSED = Set.of("/run.html", HopBatch.PATH, "/health", "/metrics");

    private transient @Nullable PageLimiter limiter;

    @Override
    public void init() {
        limiter = new PageLimiter(WebContext.of(getServletContext()).server().heap());
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!isPage(request)) {
            chain.doFilter(request, response);
            return;
        }
        Sender sender = Sender.of(request.getRemoteAddr());
        try (PageLimiter.Permit permit = Objects.requireNonNull(limiter).acquire(sender, isListing(request))) {
            serve(request, new LimitedResponse(response, permit), chain);
        } catch (BusyException busy) {
            if (response.isCommitted()) {
                throw busy;
            }
            response.reset();
            SecurityFilter.setHeaders(request, response);
            // A client that sends requests and reads nothing would fill the socket with these, and then hold a thread.
            refusal(request).with("Connection", "close").writeTo(response);
        }
    }

    /** A peer sends HEAD to json-status.html to learn what kind of server this is. */
    private static boolean isPage(HttpServletRequest request) {
        return !NEVER_REFUSED.contains(request.getServletPath())
                && !(isListing(request) && request.getMethod().equals("HEAD"));
    }

    private static boolean isListing(HttpServletRequest request) {
        return request.getServletPath().equals("/json-status.html");
    }

    private static void serve(HttpServletRequest request, LimitedResponse response, FilterChain chain)
            throws IOException, ServletException {
        // A 503 says that nothing was done, so it must not replace the answer to an administrator's action.
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && !FroggyServlet.READ_METHODS.contains(request.getMethod())) {
            response.neverRefuse();
        }
        try {
            chain.doFilter(request, response);
            if (!request.isAsyncStarted()) {
                response.finish();
            }
        } catch (IOException failure) {
            // After an asynchronous dispatch, Tomcat would log a reader who has hung up as a severe error.
            if (!response.readerHasGone()) {
                throw failure;
            }
        }
    }

    private static Response refusal(HttpServletRequest request) {
        String accept = Objects.requireNonNullElse(request.getHeader("Accept"), "");
        if (!accept.contains("text/html")) {
            return Response.busy(BusyException.DETAIL);
        }
        return Templates.error(503, BusyException.DETAIL, FroggyServlet.pathToRoot(request, request.getRequestURI()))
                .with("Retry-After", "1");
    }
}
