package froggy.course.watch;

import froggy.client.ServerUrl;
import froggy.course.roster.ColumnChoice;
import froggy.server.ShutdownStack;
import froggy.server.config.DataDirs;
import froggy.server.config.Setting;
import froggy.server.config.Settings;
import froggy.server.run.executor.ManagedScheduler;
import froggy.server.run.time.Clock;
import froggy.server.web.support.ArrivalHook;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.WebContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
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
            if (settings.travellers().isPresent() && settings.roster().isEmpty()) {
                throw new IllegalArgumentException("The setting travellers needs a roster to send them to");
            }
            settings.roster().ifPresent(roster -> {
                ClassWatch watch = startWithOwnThreads(options(context, settings, roster));
                context.setAttribute(ATTRIBUTE, watch);
                web.arrivalHook()
                        .set((body, hop, key) -> watch.travellers()
                                .receive(body, hop, key)
                                .map(tag -> new ArrivalHook.Taken("traveller" + tag, "class.html")));
            });
        }
    }

    private static ClassWatch.Options options(ServletContext context, Settings settings, Path roster) {
        ColumnChoice columns = new ColumnChoice(
                Settings.text(Setting.NAME_COLUMN, context::getInitParameter).orElse(""),
                Settings.text(Setting.SERVER_COLUMN, context::getInitParameter).orElse(""));
        return new ClassWatch.Options(
                Path.of(System.getProperty("catalina.base", "")).resolve(roster),
                columns,
                dataFolderOf(context),
                settings.travellers(),
                new HomeAddress(context, settings.publicUrl().map(ServerUrl::parse))::get);
    }

    /** The watch shares no thread with the server, so that no server on the roster can delay a goto. */
    private ClassWatch startWithOwnThreads(ClassWatch.Options options) {
        ManagedScheduler timer = shutdown.add(new ManagedScheduler("froggy-class-timer", TIMER_THREADS));
        ManagedScheduler polls = shutdown.add(new ManagedScheduler("froggy-class-poll", 1));
        // With a spare thread, closing the executor does not wait for a poll.
        ClassWatch.Threads threads = new ClassWatch.Threads(timer, polls, count -> polls.growTo(count + 1));
        return shutdown.add(ClassWatch.start(options, Clock.system(), threads));
    }

    /** Tomcat also calls this after a failed start. */
    @Override
    public void contextDestroyed(ServletContextEvent event) {
        event.getServletContext().removeAttribute(ATTRIBUTE);
        shutdown.closeAll();
    }
}
