package froggy.server.web.support;

import froggy.server.ClassLoaderCleanup;
import froggy.server.EarlierStores;
import froggy.server.FroggyServer;
import froggy.server.Storage;
import froggy.server.config.DataDirs;
import froggy.server.config.Settings;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.StayCounts;
import froggy.server.web.refusals.RefusalLog;
import froggy.server.web.refusals.WarningLog;
import froggy.server.web.upload.FormReceiver;
import froggy.server.web.upload.UploadReceiver;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
                .map(url -> database(context).at(url))
                .orElseGet(() ->
                        new Storage.Folder(settings.dataDir().map(base::resolve).orElseGet(defaults::choose)));
        MetricsRecorder metrics = context.getAttribute(MetricsRecorder.ATTRIBUTE) instanceof MetricsRecorder recorder
                ? recorder
                : MetricsRecorder.NONE;
        FroggyServer server = FroggyServer.start(settings, storage, metrics);
        UploadReceiver uploads = new UploadReceiver(settings, server.heap(), server.deadlines());
        FormReceiver forms = new FormReceiver(settings, server.heap(), server.deadlines());
        // A node of a cluster has a data folder too, for the record of a class.
        List<Path> dataDirs = new ArrayList<>(defaults.candidates());
        settings.dataDir().map(base::resolve).ifPresent(dataDirs::add);
        EarlierStores earlierStores = new EarlierStores(defaults.candidates(), storage);
        RefusalLog refusals = new RefusalLog(server.runner()::now, metrics::recordResponse);
        context.setAttribute(
                WebContext.ATTRIBUTE,
                new WebContext(
                        server,
                        uploads,
                        forms,
                        dataDirs,
                        earlierStores,
                        refusals,
                        new WarningLog(),
                        new ArrivalHook()));

        StayCounts counts = server.runner().store().counts();
        LOG.info("Froggy keeps its programs in " + storage + " (" + counts.running() + " running, " + counts.stranded()
                + " stranded)");
        contextPathWarning(context.getContextPath()).ifPresent(LOG::warning);
    }

    private static Storage.ForDatabase database(ServletContext context) {
        return (Storage.ForDatabase) Objects.requireNonNull(
                context.getAttribute(Storage.ForDatabase.ATTRIBUTE),
                "The setting database-url needs the cluster's listener in web.xml");
    }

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
