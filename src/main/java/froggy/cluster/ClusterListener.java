package froggy.cluster;

import froggy.server.Storage;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;

/** Lets the server use the setting {@code database-url}. web.xml starts it before the server. */
public final class ClusterListener implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        Storage.ForDatabase postgres = url -> new ClusterStorage(url.parse(DatabaseUrl::parse));
        event.getServletContext().setAttribute(Storage.ForDatabase.ATTRIBUTE, postgres);
    }
}
