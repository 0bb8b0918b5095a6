package froggy.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;

/** Chooses where a Tomcat keeps programs when {@code data-dir} is not set: somewhere that undeploy leaves alone. */
public final class DataDirs {
    private static final Logger LOG = Logger.getLogger(DataDirs.class.getName());

    private DataDirs() {}

    /**
     * The usual folder, and the one to fall back on. {@code host} is Tomcat's name for the virtual host, such as
     * {@code Catalina/localhost}.
     */
    public static List<Path> candidates(Path catalinaBase, String host, String contextPath) {
        String context =
                contextPath.isEmpty() ? "ROOT" : contextPath.substring(1).replace('/', '#');
        String name = host.equals("Catalina/localhost") ? context : context + "@" + host.replace('/', '#');
        return List.of(
                catalinaBase.resolve("froggy-data").resolve(name),
                catalinaBase.resolve("work").resolve("froggy-data").resolve(name));
    }

    public static Path under(Path catalinaBase, String host, String contextPath) {
        List<Path> candidates = candidates(catalinaBase, host, contextPath);
        Path usual = candidates.get(0);
        Path fallback = candidates.get(1);
        // A store that exists is never passed over, even if permissions have changed since.
        if (Files.exists(usual) || (!Files.exists(fallback) && canCreate(usual))) {
            return usual;
        }
        LOG.warning("Programs are kept in " + fallback + ", because " + catalinaBase + " could not be written."
                + " Clearing Tomcat's work folder would lose them, so set data-dir to a lasting place");
        return fallback;
    }

    private static boolean canCreate(Path folder) {
        return folder.toFile().mkdirs();
    }
}
