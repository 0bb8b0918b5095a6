package froggy.server.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;

/**
 * Where a Tomcat keeps programs when {@code data-dir} is not set: somewhere that undeploy leaves alone.
 *
 * @param host Tomcat's name for the virtual host, such as {@code Catalina/localhost}
 */
public record DataDirs(Path catalinaBase, String host, String contextPath) {
    private static final Logger LOG = Logger.getLogger(DataDirs.class.getName());

    /** The usual folder, and the one to fall back on. */
    public List<Path> candidates() {
        String context =
                contextPath.isEmpty() ? "ROOT" : contextPath.substring(1).replace('/', '#');
        String name = host.equals("Catalina/localhost") ? context : context + "@" + host.replace('/', '#');
        return List.of(catalinaBase.resolve("froggy-data/" + name), catalinaBase.resolve("work/froggy-data/" + name));
    }

    public Path choose() {
        Path usual = candidates().get(0);
        Path fallback = candidates().get(1);
        // A store that exists is never passed over, even if permissions have changed since.
        if (Files.exists(usual) || (!Files.exists(fallback) && usual.toFile().mkdirs())) {
            return usual;
        }
        LOG.warning("Programs are kept in " + fallback + ", because " + catalinaBase + " could not be written."
                + " Clearing Tomcat's work folder would lose them, so set data-dir to a lasting place");
        return fallback;
    }
}
