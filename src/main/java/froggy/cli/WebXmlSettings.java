package froggy.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.tomcat.util.descriptor.web.WebXml;
import org.apache.tomcat.util.descriptor.web.WebXmlParser;
import org.xml.sax.InputSource;

/** The settings in the WAR's web.xml, for commands that need them before a Tomcat has started, or without one. */
public final class WebXmlSettings {
    private static final String FILE = "WEB-INF/web.xml";

    private WebXmlSettings() {}

    /** By name, such as {@code froggy.port}. Empty outside a WAR. */
    public static Map<String, String> parameters() {
        WebXml webXml = new WebXml();
        try (InputStream in = WebXmlSettings.class.getResourceAsStream("/" + FILE)) {
            if (in != null) {
                InputSource source = new InputSource(in);
                source.setSystemId(FILE);
                // Tomcat's own parser, so that a command sees what the server will. It logs where a mistake is.
                if (!new WebXmlParser(false, false, true).parseWebXml(source, webXml, false)) {
                    throw new CommandException("There is a mistake in the WAR's " + FILE);
                }
            }
        } catch (IOException failure) {
            throw new CommandException("Cannot read the WAR's " + FILE + ": " + failure.getMessage(), failure);
        }
        return webXml.getContextParams();
    }
}
