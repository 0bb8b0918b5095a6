package froggy.web;

import froggy.host.Census;
import froggy.host.Host;
import froggy.host.StoreException;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;

/** Starts and stops the server with its web application. A bad setting or store stops the deployment. */
public final class Lifecycle implements ServletContextListener {
    private static final Logger LOG = Logger.getLogger(Lifecycle.class.getName());
    private static final String EARLIER_STORES = EarlierStores.class.getName();

    private static volatile boolean stoppedCleanly = true;

    /** False if the last stop could not save everything. The log then says why. */
    public static boolean stoppedCleanly() {
        return stoppedCleanly;
    }

    @Override
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        Settings settings = Settings.read(context::getInitParameter);
        Storage storage = settings.databaseUrl()
                .<Storage>map(Storage.Cluster::new)
                .orElseGet(() -> new Storage.Folder(dataDir(settings, context)));
        Pond pond = Pond.start(settings, storage);
        context.setAttribute(Pond.ATTRIBUTE, pond);

        Census census = pond.host().census();
        LOG.info("Froggy keeps its programs in " + storage + " (" + census.running() + " running, " + census.stranded()
                + " stranded)");
        outOfReach(context.getContextPath()).ifPresent(LOG::warning);
        List<Path> defaults = DataDirs.candidates(base(), context.getVirtualServerName(), context.getContextPath());
        context.setAttribute(EARLIER_STORES, new EarlierStores(defaults, storage));
    }

    private static Path base() {
        return Path.of(System.getProperty("catalina.base", ""));
    }

    private static Path dataDir(Settings settings, ServletContext context) {
        Path base = base();
        return settings.dataDir()
                .map(base::resolve)
                .orElseGet(() -> DataDirs.under(base, context.getVirtualServerName(), context.getContextPath()));
    }

    /** Whether a store that this application used before may still have programs. The log names it. */
    public static boolean hasLeftProgramsBehind(ServletContext context) {
        return context.getAttribute(EARLIER_STORES) instanceof EarlierStores earlier && earlier.check();
    }

    /** What is wrong with this context path, if anything, and how to mend it. */
    public static Optional<String> outOfReach(String contextPath) {
        return contextPath.isEmpty()
                ? Optional.empty()
                : Optional.of("Peers cannot reach this server: they always post to /run.html, and it is under "
                        + contextPath + ". Deploy it as ROOT.war, or have a proxy pass /run.html and"
                        + " /json-status.html on to it");
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        if (context.getAttribute(Pond.ATTRIBUTE) instanceof Pond pond) {
            context.removeAttribute(Pond.ATTRIBUTE);
            if (context.getAttribute(EARLIER_STORES) instanceof EarlierStores earlier
                    && pond.settings().databaseUrl().isPresent()
                    && isKnownToBeEmpty(pond.host())) {
                earlier.forgetCurrent();
            }
            context.removeAttribute(EARLIER_STORES);
            pond.close();
            stoppedCleanly = pond.savedEverything();
        }
        Leftovers.clear();
    }

    private static boolean isKnownToBeEmpty(Host host) {
        if (host.trouble().isPresent()) {
            return false;
        }
        try {
            Census census = host.census();
            return census.running() + census.stranded() == 0;
        } catch (StoreException away) {
            return false;
        }
    }
}
