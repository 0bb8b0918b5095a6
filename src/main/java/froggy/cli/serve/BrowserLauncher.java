package froggy.cli.serve;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;

/** Opens a page with the system's own command, since java.awt.Desktop is missing from headless JDKs. */
final class BrowserLauncher {
    private static final Logger LOG = Logger.getLogger(BrowserLauncher.class.getName());

    private BrowserLauncher() {}

    static void show(String url) {
        List<String> command = command(url);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            LOG.warning("No browser could be started with " + command.get(0) + "; open " + url + " yourself");
        }
    }

    private static List<String> command(String url) {
        String chosen = System.getenv("BROWSER");
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen, url);
        }
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", url);
        }
        return List.of(system.startsWith("mac") ? "open" : "xdg-open", url);
    }
}
