package froggy.cli.serve;

import froggy.course.watch.HomeAddress;
import froggy.server.config.Settings;
import java.time.Duration;
import java.util.Locale;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Constants;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Deploys the WAR that this code is running from, by its own web.xml and without unpacking it. */
final class EmbeddedContext {
    private static final Duration STORE_TIMEOUT = Duration.ofSeconds(12);
    private static final Duration MAX_STOP_TIME = Duration.ofMinutes(1);

    private EmbeddedContext() {}

    static Context of(ServeOptions options, Settings settings, EmbeddedConnectors connectors) {
        StandardContext context = new StandardContext();
        context.setName(options.contextPath());
        context.setPath(options.contextPath());
        context.setResources(new OpenWarResources(context));
        ContextConfig config = new ContextConfig() {
            @Override
            protected void fixDocBase() {
                // The default looks for the WAR by name, and the copy has none.
            }
        };
        config.setDefaultWebXml(Constants.NoDefaultWebXml);
        context.addLifecycleListener(config);
        useLoadedClasses(context);

        // How long a stop waits for the requests in flight.
        context.setUnloadDelay(Math.min(
                MAX_STOP_TIME.toMillis(),
                settings.bodyTimeout().plus(STORE_TIMEOUT).toMillis()));
        context.addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.BEFORE_START_EVENT)) {
                addDefaults(context, options);
                context.getServletContext().setAttribute(HomeAddress.PlainPort.ATTRIBUTE, connectors);
            }
        });
        return context;
    }

    /** What a stock Tomcat has in conf/web.xml. A stop clears these, so each start adds them again. */
    private static void addDefaults(Context context, ServeOptions options) {
        Tomcat.addServlet(context, "default", new DefaultServlet());
        Tomcat.addDefaultMimeTypeMappings(context);
        options.mimeTypes.forEach((extension, type) ->
                context.addMimeMapping(extension.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT), type));
    }

    /** The launcher has the WAR's libraries open already. Since no class is ever unloaded, none can leak. */
    private static void useLoadedClasses(StandardContext context) {
        context.setParentClassLoader(EmbeddedContext.class.getClassLoader());
        context.setDelegate(true);
        StandardJarScanner scanner = new StandardJarScanner();
        scanner.setScanClassPath(false);
        scanner.setJarScanFilter((type, jar) -> false);
        context.setJarScanner(scanner);
        context.setClearReferencesThreadLocals(false);
        context.setClearReferencesRmiTargets(false);
        context.setClearReferencesObjectStreamClassCaches(false);
    }
}
