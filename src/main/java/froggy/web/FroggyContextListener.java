package froggy.web;

import froggy.config.DataDirs;
import froggy.config.Settings;
import froggy.host.ProgramRunner;
import froggy.host.StoreException;
import froggy.host.stay.StayCounts;
import froggy.server.ClassLoaderCleanup;
import froggy.server.EarlierStores;
import froggy.server.FroggyServer;
import froggy.server.Storage;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;

/** Starts and stops the server with its web application. A bad setting or store stops the deployment. */
public final class FroggyContextListener implements ServletContextListener {
    private static final Logger LOG = Logger.getLogger(FroggyContextListener.class.getName());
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
        FroggyServer server = FroggyServer.start(settings, storage);
        context.setAttribute(FroggyServer.ATTRIBUTE, server);

        StayCounts counts = server.runner().counts();
        LOG.info("Froggy keeps its programs in " + storage + " (" + counts.running() + " running, " + counts.stranded()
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
        if (context.getAttribute(FroggyServer.ATTRIBUTE) instanceof FroggyServer server) {
            context.removeAttribute(FroggyServer.ATTRIBUTE);
            if (context.getAttribute(EARLIER_STORES) instanceof EarlierStores earlier
                    && server.settings().databaseUrl().isPresent()
                    && isKnownToBeEmpty(server.runner())) {
                earlier.forgetCurrent();
            }
            context.removeAttribute(EARLIER_STORES);
            server.close();
            stoppedCleanly = server.savedEverything();
        }
        ClassLoaderCleanup.clear();
    }

    private static boolean isKnownToBeEmpty(ProgramRunner runner) {
        if (runner.writeFailure().isPresent()) {
            return false;
        }
        try {
            StayCounts counts = runner.counts();
            return counts.running() + counts.stranded() == 0;
        } catch (StoreException away) {
            return false;
        }
    }
}
