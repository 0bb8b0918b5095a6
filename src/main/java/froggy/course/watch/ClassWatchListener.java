package froggy.course.watch;

import froggy.server.config.DataDirs;
import froggy.server.config.Settings;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.WebContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Files;
import java.nio.file.Path;

/** Watches the class if {@code roster} is set. web.xml starts it after the server, and so stops it first. */
public final class ClassWatchListener implements ServletContextListener {
    private static final String ATTRIBUTE = ClassWatchService.class.getName();

    /** Refuses the request with 404 if there is no roster. */
    public static ClassWatch watchOf(ServletContext context) {
        if (context.getAttribute(ATTRIBUTE) instanceof ClassWatchService service) {
            return service.watch();
        }
        throw new HttpStatusException(404, "This server watches no class, because its setting roster is not set");
    }

    @Override
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        // Tomcat calls this even if the server failed to start.
        if (context.getAttribute(WebContext.ATTRIBUTE) instanceof WebContext web) {
            Settings settings = web.server().settings();
            settings.roster().ifPresent(roster -> context.setAttribute(ATTRIBUTE, start(context, settings, roster)));
        }
    }

    private static ClassWatchService start(ServletContext context, Settings settings, Path rosterSetting) {
        Path base = Path.of(System.getProperty("catalina.base", ""));
        Path roster = base.resolve(rosterSetting);
        if (!Files.isRegularFile(roster)) {
            throw new IllegalArgumentException("The setting roster is wrong: there is no file " + roster);
        }
        DataDirs defaults = new DataDirs(base, context.getVirtualServerName(), context.getContextPath());
        return ClassWatchService.start(
                roster, settings.dataDir().map(base::resolve).orElseGet(defaults::choose));
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        if (context.getAttribute(ATTRIBUTE) instanceof ClassWatchService service) {
            context.removeAttribute(ATTRIBUTE);
            service.stop();
        }
    }
}
