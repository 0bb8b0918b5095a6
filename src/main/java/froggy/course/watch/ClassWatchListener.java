package froggy.course.watch;

import froggy.server.ShutdownStack;
import froggy.server.config.DataDirs;
import froggy.server.config.Settings;
import froggy.server.run.executor.ManagedScheduler;
import froggy.server.run.time.Clock;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.WebContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Files;
import java.nio.file.Path;

/** Watches the class if {@code roster} is set. web.xml starts it after the server, and so stops it first. */
public final class ClassWatchListener implements ServletContextListener {
    private static final String ATTRIBUTE = ClassWatch.class.getName();

    /** One may be waiting for the disk while another ends a late poll. */
    private static final int TIMER_THREADS = 2;

    private final ShutdownStack shutdown = new ShutdownStack();

    /** Refuses the request with 404 if there is no roster. */
    public static ClassWatch watchOf(ServletContext context) {
        if (context.getAttribute(ATTRIBUTE) instanceof ClassWatch watch) {
            return watch;
        }
        throw new HttpStatusException(404, "This server watches no class, because its setting roster is not set");
    }

    /** The server's data folder. A node of a cluster has one too. */
    public static Path dataFolderOf(ServletContext context) {
        Path base = Path.of(System.getProperty("catalina.base", ""));
        DataDirs defaults = new DataDirs(base, context.getVirtualServerName(), context.getContextPath());
        return WebContext.of(context)
                .server()
                .settings()
                .dataDir()
                .map(base::resolve)
                .orElseGet(defaults::choose);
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

    private ClassWatch start(ServletContext context, Settings settings, Path rosterSetting) {
        Path base = Path.of(System.getProperty("catalina.base", ""));
        Path roster = base.resolve(rosterSetting);
        if (!Files.isRegularFile(roster)) {
            throw new IllegalArgumentException("The setting roster is wrong: there is no file " + roster);
        }
        return startWithOwnThreads(roster, dataFolderOf(context));
    }

    /** The watch shares no thread with the server, so that no server on the roster can delay a goto. */
    private ClassWatch startWithOwnThreads(Path roster, Path dataFolder) {
        ManagedScheduler timer = shutdown.add(new ManagedScheduler("froggy-class-timer", TIMER_THREADS));
        ManagedScheduler polls = shutdown.add(new ManagedScheduler("froggy-class-poll", 1));
        // With a spare thread, closing the executor does not wait for a poll.
        ClassWatch.Threads threads = new ClassWatch.Threads(timer, polls, count -> polls.growTo(count + 1));
        return shutdown.add(ClassWatch.start(roster, dataFolder, Clock.system(), threads));
    }

    /** Tomcat also calls this after a failed start. */
    @Override
    public void contextDestroyed(ServletContextEvent event) {
        event.getServletContext().removeAttribute(ATTRIBUTE);
        shutdown.closeAll();
    }
}
