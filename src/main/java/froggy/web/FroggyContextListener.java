package froggy.web;

import froggy.config.DataDirs;
import froggy.config.Settings;
import froggy.host.stay.StayCounts;
import froggy.server.ClassLoaderCleanup;
import froggy.server.EarlierStores;
import froggy.server.FroggyServer;
import froggy.server.Storage;
import froggy.web.files.StaticFiles;
import froggy.web.refusals.RefusalLog;
import froggy.web.refusals.WarningLog;
import froggy.web.upload.ConcurrencyLimiter;
import froggy.web.upload.UploadReceiver;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Path;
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
        Path base = Path.of(System.getProperty("catalina.base", ""));
        DataDirs defaults = new DataDirs(base, context.getVirtualServerName(), context.getContextPath());
        Storage storage = settings.databaseUrl()
                .<Storage>map(Storage.Cluster::new)
                .orElseGet(() ->
                        new Storage.Folder(settings.dataDir().map(base::resolve).orElseGet(defaults::choose)));
        FroggyServer server = FroggyServer.start(settings, storage);
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(settings.maxConcurrentRequests(), settings.overLimit());
        server.metrics().registerGauges(server.runner(), limiter::activeCount);
        UploadReceiver uploads = new UploadReceiver(limiter, server.heap(), server.deadlines(), settings.bodyTimeout());
        Optional<Path> dataDir =
                storage instanceof Storage.Folder folder ? Optional.of(folder.path()) : Optional.empty();
        StaticFiles files = new StaticFiles(settings.htdocs(), dataDir);
        EarlierStores earlierStores = new EarlierStores(defaults.candidates(), storage);
        RefusalLog refusals = new RefusalLog(server.runner()::now, server.metrics()::recordResponse);
        context.setAttribute(
                WebContext.ATTRIBUTE,
                new WebContext(server, uploads, files, earlierStores, refusals, new WarningLog()));

        StayCounts counts = server.runner().store().counts();
        LOG.info("Froggy keeps its programs in " + storage + " (" + counts.running() + " running, " + counts.stranded()
                + " stranded)");
        contextPathWarning(context.getContextPath()).ifPresent(LOG::warning);
    }

    static Optional<String> contextPathWarning(String contextPath) {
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
            if (server.settings().databaseUrl().isPresent() && isKnownToBeEmpty(server)) {
                web.earlierStores().forgetCurrent();
            }
            stoppedCleanly = server.stop();
        }
        ClassLoaderCleanup.clear();
    }

    private static boolean isKnownToBeEmpty(FroggyServer server) {
        return server.countsIfWritable()
                .filter(counts -> counts.running() + counts.stranded() == 0)
                .isPresent();
    }
}
