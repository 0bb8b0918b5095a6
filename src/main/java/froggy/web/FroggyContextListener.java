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
import froggy.web.files.StaticFiles;
import froggy.web.upload.ConcurrencyLimiter;
import froggy.web.upload.UploadReceiver;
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
        ConcurrencyLimiter requests = new ConcurrencyLimiter(settings.maxConcurrentRequests(), settings.overLimit());
        server.metrics().watch(server.runner(), requests::activeCount);
        Optional<Path> dataDir =
                storage instanceof Storage.Folder folder ? Optional.of(folder.path()) : Optional.empty();
        List<Path> defaults = DataDirs.candidates(base(), context.getVirtualServerName(), context.getContextPath());
        context.setAttribute(
                WebContext.ATTRIBUTE,
                new WebContext(
                        server,
                        new UploadReceiver(requests, server.heap(), server.deadlines(), settings.bodyTimeout()),
                        new StaticFiles(settings.htdocs(), dataDir),
                        new EarlierStores(defaults, storage)));

        StayCounts counts = server.runner().counts();
        LOG.info("Froggy keeps its programs in " + storage + " (" + counts.running() + " running, " + counts.stranded()
                + " stranded)");
        contextPathWarning(context.getContextPath()).ifPresent(LOG::warning);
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

    /** What is wrong with this context path, if anything, and how to mend it. */
    public static Optional<String> contextPathWarning(String contextPath) {
        return contextPath.isEmpty()
                ? Optional.empty()
                : Optional.of("Peers cannot reach this server: they always post to /run.html, and it is under "
                        + contextPath + ". Deploy it as ROOT.war, or have a proxy pass /run.html and"
                        + " /json-status.html on to it");
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        if (context.getAttribute(WebContext.ATTRIBUTE) instanceof WebContext web) {
            context.removeAttribute(WebContext.ATTRIBUTE);
            FroggyServer server = web.server();
            if (server.settings().databaseUrl().isPresent() && isKnownToBeEmpty(server.runner())) {
                web.earlierStores().forgetCurrent();
            }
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
