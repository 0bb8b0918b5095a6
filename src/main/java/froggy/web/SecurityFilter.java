package froggy.web;

import froggy.hop.HopHeaders;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Puts our headers on every answer, and stops other sites from acting through a visitor's browser. */
public final class SecurityFilter extends HttpFilter {
    public static final String POLICY_HEADER = "Content-Security-Policy";

    private static final long serialVersionUID = 1;

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader(HopHeaders.SERVER, HopHeaders.SERVER_VALUE);
        // The answers to programs are never shown or cached, and there are many, so their headers are kept short.
        if (request.getServletPath().equals("/run.html")) {
            response.setHeader(POLICY_HEADER, "default-src 'none'");
        } else {
            response.setHeader(POLICY_HEADER, POLICY);
            response.setHeader("Cache-Control", "no-cache");
        }
        response.setHeader("X-Content-Type-Options", "nosniff");
        boolean acts = request.getDispatcherType() == DispatcherType.REQUEST
                && !FroggyServlet.READ_METHODS.contains(request.getMethod());
        if (acts && isFromAnotherSite(request)) {
            Response.problem(403, "A page on another site may not send this request")
                    .writeTo(response);
        } else {
            chain.doFilter(request, response);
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
        boolean isPublicUrl = WebContext.of(request.getServletContext())
                .server()
                .settings()
                .publicUrl()
                .filter(url -> url.startsWith(origin + "/") && origin.contains("://"))
                .isPresent();
        return !isPublicUrl
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }
}
