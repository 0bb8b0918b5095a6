package froggy.console.monitoring;

import froggy.server.run.MetricsRecorder;
import froggy.server.web.support.WebContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;

/** Gives the server its {@link Metrics}. web.xml starts it before the server. */
public final class MetricsListener implements ServletContextListener {
    static Metrics metricsOf(ServletContext context) {
        return (Metrics) context.getAttribute(MetricsRecorder.ATTRIBUTE);
    }

    @Override
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        context.setAttribute(MetricsRecorder.ATTRIBUTE, new Metrics(() -> WebContext.of(context)));
    }
}
