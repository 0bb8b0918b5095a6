package froggy.cli.serve;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.WebResourceSet;
import org.apache.catalina.webresources.StandardRoot;
import org.apache.catalina.webresources.WarResourceSet;

/** Gives Tomcat the files of a WAR that stays open. By default Tomcat keeps reopening it by name. */
final class OpenWarResources extends StandardRoot {
    private final JarFile war = RunningWar.open();

    OpenWarResources(Context context) {
        super(context);
    }

    @Override
    protected WebResourceSet createMainResourceSet() {
        WarResourceSet files = new OpenWar();
        files.setRoot(this);
        files.setWebAppMount("/");
        files.setInternalPath("/");
        files.setBase(war.getName());
        return files;
    }

    @Override
    protected void processWebInfLib() {
        // The libraries are on the class path already, and indexing them again would double the time to start.
    }

    private final class OpenWar extends WarResourceSet {
        @Override
        protected void initInternal() throws LifecycleException {
            try {
                setBaseUrl(Path.of(war.getName()).toUri().toURL());
            } catch (MalformedURLException failure) {
                throw new LifecycleException(failure);
            }
        }

        @Override
        protected JarFile openJarFile() {
            return war;
        }

        @Override
        protected void closeJarFile() {}
    }
}
