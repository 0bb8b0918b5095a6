package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.GotoListener;
import froggy.course.check.Scoring;
import froggy.course.watch.ClassWatch;
import froggy.course.watch.ClassWatchListener;
import froggy.lang.Exp;
import froggy.server.ShutdownStack;
import froggy.server.config.Setting;
import froggy.server.config.SettingValue;
import froggy.server.config.Settings;
import froggy.server.run.executor.ManagedScheduler;
import froggy.server.run.time.Clock;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.WebContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.io.IOException;
import java.util.Optional;
import java.util.logging.Logger;

/** Sets up the teams' pages if {@code roster} is set. web.xml starts it after the watch, which reads the roster. */
public final class TeamsListener implements ServletContextListener {
    private static final Logger LOG = Logger.getLogger(TeamsListener.class.getName());
    private static final String ATTRIBUTE = Teams.class.getName();
    private static final int CHECKS_AT_ONCE = 4;

    private final ShutdownStack shutdown = new ShutdownStack();

    /** Refuses the request with 404 if there is no roster. */
    public static Teams teamsOf(ServletContext context) {
        if (context.getAttribute(ATTRIBUTE) instanceof Teams teams) {
            return teams;
        }
        throw new HttpStatusException(404, "This server has no teams, because its setting roster is not set");
    }

    @Override
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        // Tomcat calls this even if the server or the watch failed to start.
        if (context.getAttribute(WebContext.ATTRIBUTE) instanceof WebContext web
                && context.getAttribute(ClassWatch.class.getName()) instanceof ClassWatch watch) {
            context.setAttribute(ATTRIBUTE, start(context, watch));
            LOG.info("The administrator finds the teams' links and the gradebook at "
                    + web.server().settings().publicUrl().orElse("") + "teams.html");
        }
    }

    private Teams start(ServletContext context, ClassWatch watch) {
        GradeWeights weights = setting(context, Setting.GRADEBOOK_WEIGHTS).parse(GradeWeights::parse);
        Scoring scoring = setting(context, Setting.STAGE_WEIGHTS)
                .parse(text -> Scoring.parse(text, Scoring.STANDARD.points().toPlainString()));
        Callback callback = new Callback(setting(context, Setting.CALLBACK).parse(this::listen), watch::home);
        TeamStore store = new TeamStore(ClassWatchListener.dataFolderOf(context));
        ManagedScheduler threads = shutdown.add(new ManagedScheduler("froggy-class-check", CHECKS_AT_ONCE));
        CheckQueue queue = shutdown.add(
                new CheckQueue(watch::roster, scoring, new TeamChecker(callback, store, Clock.system()), threads));
        return new Teams(new TeamKeys(watch::roster, store), queue, store, scoring, weights);
    }

    private static SettingValue setting(ServletContext context, Setting setting) {
        return new SettingValue(
                setting, Settings.text(setting, context::getInitParameter).orElse(setting.defaultValue()));
    }

    /** Opens the port now, so that one that is taken stops the start and not a team's check. */
    private Optional<GotoListener> listen(String address) {
        if (address.isEmpty()) {
            return Optional.empty();
        }
        Exp.Goto target = ServerUrl.parse(address).asGoto();
        try {
            return Optional.of(shutdown.add(GotoListener.shared(target.host(), target.port())));
        } catch (IOException failure) {
            throw new IllegalArgumentException(failure.getMessage(), failure);
        }
    }

    /** Tomcat also calls this after a failed start. */
    @Override
    public void contextDestroyed(ServletContextEvent event) {
        event.getServletContext().removeAttribute(ATTRIBUTE);
        shutdown.closeAll();
    }
}
