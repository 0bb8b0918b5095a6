package froggy.console.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Printable;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The programs that the build copies from {@code examples/} into the WAR. */
final class Examples {
    private static final String FOLDER = "/WEB-INF/examples/";

    private Examples() {}

    static List<String> files(ServletContext context) {
        return context.getResourcePaths(FOLDER).stream()
                .map(path -> path.substring(FOLDER.length()))
                .filter(file -> file.endsWith(".frog") || file.endsWith(".json"))
                .sorted()
                .toList();
    }

    static String read(ServletContext context, String file) throws IOException {
        if (!files(context).contains(file)) {
            throw new HttpStatusException(404, "There is no example " + Printable.quote(file));
        }
        try (InputStream in = context.getResourceAsStream(FOLDER + file)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
