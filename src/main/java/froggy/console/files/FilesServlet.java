package froggy.console.files;

import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.SecurityFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Serves every path that has no other servlet from {@link StaticFiles}. It replaces the container's
 * default servlet, which would hand out the launcher's classes at the root of the WAR.
 */
public final class FilesServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    /** These files are the operator's own, and may well have inline scripts and styles. */
    private static final String OPERATORS_POLICY = "frame-ancestors 'self'";

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        StaticFiles htdocs = StaticFiles.of(web());
        String path = request.getServletPath();
        String name = path.endsWith("/") ? path + "index.html" : path;
        if (path.isEmpty() || path.equals("/")) {
            redirect(response, request.getRequestURI().endsWith("/") ? "status.html" : lastSegment(request) + "/");
            return;
        }
        Optional<Path> file = htdocs.find(name);
        if (file.isPresent()) {
            serve(request, response, file.get(), name);
        } else if (htdocs.find(path + "/index.html").isPresent()) {
            redirect(response, lastSegment(request) + "/");
        } else {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    private static String lastSegment(HttpServletRequest request) {
        return "./" + request.getRequestURI().substring(request.getRequestURI().lastIndexOf('/') + 1);
    }

    /** Relative, so that it holds behind a proxy. */
    private static void redirect(HttpServletResponse response, String location) {
        response.setStatus(HttpServletResponse.SC_FOUND);
        response.setHeader("Location", location);
    }

    private static void serve(HttpServletRequest request, HttpServletResponse response, Path file, String name)
            throws IOException {
        if (!READ_METHODS.contains(request.getMethod())) {
            Response.wrongMethod(READ_METHODS, request.getMethod()).writeTo(response);
            return;
        }
        String etag = "W/\"" + Files.size(file) + "-"
                + Files.getLastModifiedTime(file).toMillis() + '"';
        response.setHeader("ETag", etag);
        if (clientHas(request, etag)) {
            response.setHeader(SecurityFilter.POLICY_HEADER, OPERATORS_POLICY);
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            send(response, file, request.getServletContext().getMimeType(name));
        }
    }

    /** If-None-Match holds * or a list of tags, on any number of lines, and a tag matches with or without its W/. */
    private static boolean clientHas(HttpServletRequest request, String etag) {
        String strong = etag.substring("W/".length());
        return Collections.list(request.getHeaders("If-None-Match")).stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .map(String::strip)
                .anyMatch(tag -> tag.equals("*") || tag.equals(etag) || tag.equals(strong));
    }

    public static void send(HttpServletResponse response, Path file, @Nullable String type) throws IOException {
        response.setHeader(SecurityFilter.POLICY_HEADER, OPERATORS_POLICY);
        response.setContentType(Objects.requireNonNullElse(type, "application/octet-stream"));
        response.setContentLengthLong(Files.size(file));
        Files.copy(file, response.getOutputStream());
    }
}
