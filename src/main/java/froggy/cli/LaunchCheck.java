package froggy.cli;

import froggy.server.config.LocaleText;

/**
 * Runs before the WAR's launcher, as the manifest's {@code Launcher-Agent-Class}. Before Java 24 the launcher fails with
 * a stack trace if the working directory's name cannot be decoded.
 *
 * <p>This class is copied to the root of the WAR, where it can use only the JDK and compile-time constants.
 */
public final class LaunchCheck {
    private LaunchCheck() {}

    public static void agentmain(String options) {
        if (Runtime.version().feature() < 24
                && System.getProperty("user.dir").indexOf('\uFFFD') >= 0
                && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
            System.err.println("The working directory's name " + LocaleText.PROBLEM);
            System.exit(1);
        }
    }
}
