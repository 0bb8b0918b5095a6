package froggy.cli.serve;

import froggy.cli.Subcommand;
import froggy.cli.WebXmlSettings;
import froggy.cluster.DatabaseUrl;
import froggy.server.config.Setting;
import froggy.server.config.Settings;
import froggy.server.web.support.FroggyContextListener;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Runs this WAR on a Tomcat of its own, until it is told to stop. */
@Command(
        name = "serve",
        description = "Run a Froggy server.",
        sortOptions = false,
        modelTransformer = ServeCommand.SettingFlags.class,
        footer = "%nOn a terminal, type restart or stop. The password of the user admin comes from "
                + AdminAccount.VARIABLE + ", or is made up and printed.")
public final class ServeCommand extends Subcommand {
    public static final String DATA_DIR = "froggy-data";

    private static final Logger LOG = Logger.getLogger(ServeCommand.class.getName());

    /** Adds a flag for each setting. */
    static final class SettingFlags implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (Setting setting : Setting.values()) {
                String fallback = setting == Setting.DATA_DIR ? DATA_DIR : setting.defaultValue();
                boolean repeats = setting == Setting.HTDOCS || setting == Setting.GOTO_ALLOW;
                command.addOption(OptionSpec.builder("--" + setting.key())
                        .paramLabel(setting.valueLabel())
                        .description(setting.description()
                                + (fallback.isEmpty() ? "" : " (default: " + fallback + ")")
                                + (repeats ? "; repeatable." : "."))
                        .type(repeats ? List.class : String.class)
                        .auxiliaryTypes(String.class)
                        .build());
            }
            return command;
        }
    }

    @Mixin
    private ServeOptions options = new ServeOptions();

    @Option(names = "--open", description = "Show the status page in a browser.")
    private boolean open;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public Integer call() throws InterruptedException {
        ServeLogHandler log = ServeLogHandler.install(err(), quiet ? Level.WARNING : Level.INFO);
        Settings settings = settings();
        options.findError().ifPresent(problem -> {
            throw usageError(problem);
        });
        AdminAccount admin = AdminAccount.fromEnvironment();
        EmbeddedConnectors connectors = new EmbeddedConnectors(options, settings.port());
        try (EmbeddedTomcat tomcat = new EmbeddedTomcat(connectors, log)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(tomcat), "froggy-stop"));
            tomcat.start(options, settings, admin);
            if (!RunningWar.isCopy()) {
                LOG.warning("The temporary folder " + System.getProperty("java.io.tmpdir")
                        + " has no room for a copy of "
                        + Path.of(System.getProperty("java.class.path")).toAbsolutePath()
                        + ". Do not replace or remove that file while this server runs");
            }
            announceStart(connectors, admin, settings);
            new ServeConsole(tomcat, out(), quiet).runUntilStop();
        }
        return exitCode();
    }

    /** A stop is not clean if something could not be saved. The application has logged what it was. */
    private static int exitCode() {
        return FroggyContextListener.stoppedCleanly() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** The shutdown hook. Without the halt the JVM exits with 143 or 130, which a service manager calls a failure. */
    private static void stopOnSignal(EmbeddedTomcat tomcat) {
        if (!tomcat.isClosed()) {
            tomcat.close();
            Runtime.getRuntime().halt(exitCode());
        }
    }

    private void announceStart(EmbeddedConnectors connectors, AdminAccount admin, Settings settings) {
        StartupBanner banner = new StartupBanner(options, connectors);
        if (!quiet) {
            banner.print(out());
            if (settings.roster().isPresent()) {
                out().println("The class is at " + banner.statusPage().replace("/status.html", "/class.html"));
            }
        }
        // Even when quiet, because a generated password is shown nowhere else.
        if (admin.generated()) {
            out().println("To cancel programs, sign in as " + AdminAccount.USER + " with the password "
                    + admin.password() + " (or set " + AdminAccount.VARIABLE + ").");
        }
        if (open) {
            BrowserLauncher.show(banner.statusPage());
        }
    }

    /** Copies each flag to a system property, where the application looks first, and then reads the settings. */
    private Settings settings() {
        for (Setting setting : Setting.values()) {
            String separator = setting == Setting.HTDOCS ? File.pathSeparator : ",";
            OptionSpec flag = spec.commandLine().getParseResult().matchedOption(setting.key());
            String value = flag == null ? "" : String.join(separator, flag.originalStringValues());
            if (!value.isBlank()) {
                System.setProperty(setting.property(), value);
            }
        }
        Map<String, String> webXml = WebXmlSettings.parameters();
        Predicate<Setting> isSet =
                setting -> Settings.text(setting, webXml::get).isPresent();
        // A cluster's node needs a data folder only for the record of a class.
        if (!isSet.test(Setting.DATA_DIR) && (!isSet.test(Setting.DATABASE_URL) || isSet.test(Setting.ROSTER))) {
            System.setProperty(Setting.DATA_DIR.property(), DATA_DIR);
        }
        try {
            Settings settings = Settings.read(webXml::get);
            settings.databaseUrl().ifPresent(url -> url.parse(DatabaseUrl::parse));
            settings.dataDir().ifPresent(folder -> makeAbsolute(Setting.DATA_DIR, folder));
            settings.roster().ifPresent(file -> makeAbsolute(Setting.ROSTER, file));
            return settings;
        } catch (IllegalArgumentException wrong) {
            throw usageError(wrong.getMessage());
        }
    }

    /** In a Tomcat a relative path starts at catalina.base, and here it must start at the working directory. */
    private static void makeAbsolute(Setting setting, Path path) {
        System.setProperty(setting.property(), path.toAbsolutePath().toString());
    }
}
