package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.console.admin.AdminLogin;
import froggy.server.config.FileErrors;
import froggy.server.config.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.catalina.Context;
import org.apache.catalina.Globals;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.LifecycleState;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.tomcat.util.modeler.Registry;
import org.jspecify.annotations.Nullable;

/** The Tomcat of {@code serve}. The main thread runs it, and the shutdown hook may close it at any time. */
final class EmbeddedTomcat implements AutoCloseable {
    private final ServeLogHandler log;
    private final EmbeddedConnectors connectors;
    private final Tomcat tomcat = new Tomcat();
    private @Nullable Context context;
    private boolean closed;

    EmbeddedTomcat(EmbeddedConnectors connectors, ServeLogHandler log) {
        Registry.disableRegistry();
        this.connectors = connectors;
        this.log = log;
    }

    synchronized void start(ServeOptions options, Settings settings, AdminAccount admin) {
        withTemporaryBase(() -> startTomcat(options, settings, admin));
    }

    /** Tomcat needs a folder only while it starts. Deleting it then leaves nothing behind, however the process ends. */
    private void withTemporaryBase(Runnable start) {
        File base;
        try {
            base = Files.createTempDirectory("froggy-tomcat").toFile();
        } catch (IOException failure) {
            throw new CommandException(
                    "Cannot use the temporary folder " + System.getProperty("java.io.tmpdir") + " ("
                            + FileErrors.describe(failure)
                            + "). Create it or make room in it, or choose another with -Djava.io.tmpdir=FOLDER",
                    failure);
        }
        try {
            // start() uses the base directory, but reload() uses catalinaBase and the system property.
            tomcat.setBaseDir(base.toString());
            tomcat.getServer().setCatalinaBase(base);
            System.setProperty(Globals.CATALINA_BASE_PROP, base.toString());
            start.run();
        } finally {
            ExpandWar.delete(base, false);
        }
    }

    private void startTomcat(ServeOptions options, Settings settings, AdminAccount admin) {
        log.hold();
        connectors.addTo(tomcat.getService());
        tomcat.addUser(AdminAccount.USER, admin.password());
        tomcat.addRole(AdminAccount.USER, AdminLogin.ROLE);
        tomcat.getHost().getPipeline().addValve(plainErrors());
        if (options.logFile != null) {
            tomcat.getEngine().getPipeline().addValve(new EmbeddedAccessLog(options.logFile.toAbsolutePath()));
        }
        context = EmbeddedContext.of(options, settings, connectors);
        tomcat.getHost().addChild(context);
        try {
            tomcat.start();
        } catch (LifecycleException failure) {
            for (Connector connector : tomcat.getService().findConnectors()) {
                if (connector.getState() == LifecycleState.FAILED) {
                    throw new CommandException(connectors.explain(connector, failure));
                }
            }
            throw failedToStart(failure);
        }
        requireRunning(context);
    }

    /** For the errors that never reach the application, such as a malformed request line. */
    private static ErrorReportValve plainErrors() {
        ErrorReportValve valve = new ErrorReportValve();
        valve.setShowReport(false);
        valve.setShowServerInfo(false);
        return valve;
    }

    /** Requests that come meanwhile wait, and the programs are read back from disk. */
    synchronized void restart() {
        if (context != null && !closed) {
            log.hold();
            withTemporaryBase(context::reload);
            requireRunning(context);
        }
    }

    private void requireRunning(Context application) {
        if (!application.getState().isAvailable()) {
            throw failedToStart(new IllegalStateException("The application did not start"));
        }
        log.release();
    }

    private CommandException failedToStart(Exception fallback) {
        Throwable cause = log.firstHeldFailure().orElse(fallback);
        while (cause instanceof LifecycleException && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new CommandException(cause.getMessage());
    }

    synchronized boolean isClosed() {
        return closed;
    }

    /** Takes no new connections, and finishes the requests in flight. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (context != null) {
                tomcat.stop();
            }
        } catch (LifecycleException failure) {
            throw new CommandException("Tomcat did not stop cleanly: " + failure.getMessage());
        }
    }
}
