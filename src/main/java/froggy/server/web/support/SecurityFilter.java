package froggy.server.web.support;

import froggy.server.config.Settings;
import froggy.server.hop.http.HopBatch;
import froggy.server.hop.http.HopHeaders;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Sets the security headers on every response, and stops other sites from acting through a visitor's browser. */
public final class SecurityFilter extends HttpFilter {
    public static final String POLICY_HEADER = "Content-Security-Policy";

    private static final long serialVersionUID = 1;

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        setHeaders(request, response);
        boolean changesState = request.getDispatcherType() == DispatcherType.REQUEST
                && !FroggyServlet.READ_METHODS.contains(request.getMethod());
        if (changesState && isFromAnotherSite(request)) {
            Response.problem(403, "A page on another site may not send this request")
                    .writeTo(response);
        } else {
            chain.doFilter(request, response);
        }
    }

    static void setHeaders(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader(HopHeaders.SERVER, HopHeaders.SERVER_VALUE);
        // Responses from run.html are many, and never shown or cached, so their headers are kept short.
        String path = request.getServletPath();
        if (path.equals("/run.html") || path.equals(HopBatch.PATH)) {
            offerBatches(request, response);
            response.setHeader(POLICY_HEADER, "default-src 'none'");
        } else {
            response.setHeader(POLICY_HEADER, POLICY);
            response.setHeader("Cache-Control", "no-cache");
        }
        response.setHeader("X-Content-Type-Options", "nosniff");
    }

    /** Only another Froggy has a use for the offer. */
    private static void offerBatches(HttpServletRequest request, HttpServletResponse response) {
        if (request.getHeader(HopHeaders.JOURNEY) != null
                || request.getServletPath().equals(HopBatch.PATH)) {
            response.setHeader(HopHeaders.BATCH, HopHeaders.BATCH_VALUE);
        }
    }

    /** Browsers send Sec-Fetch-Site only to https and localhost, and Origin everywhere. Other clients send neither. */
    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        if (origin == null) {
            return false;
        }
        String host = request.getHeader("Host");
        Settings settings = WebContext.of(request.getServletContext()).server().settings();
        boolean isPublicUrl =
                origin.contains("://") && settings.publicUrl().orElse("").startsWith(origin + "/");
        return !isPublicUrl
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }
}
