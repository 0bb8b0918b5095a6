package froggy.cli.serve;

import froggy.cli.WebXmlSettings;
import froggy.config.Setting;
import froggy.config.Settings;
import froggy.web.FroggyContextListener;
import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Logger;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs this WAR on a Tomcat of its own, until it is told to stop. */
@Command(
        name = "serve",
        description = "Run a Froggy server.",
        sortOptions = false,
        modelTransformer = ServeCommand.SettingFlags.class,
        footer = "%nOn a terminal, type restart or stop. The password of the user admin comes from "
                + AdminAccount.VARIABLE + ", or is made up and printed.")
public final class ServeCommand implements Callable<Integer> {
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

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private ServeOptions options = new ServeOptions();

    @Option(names = "--open", description = "Show the status page in a browser.")
    private boolean open;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public Integer call() throws InterruptedException {
        ServeLogHandler log = ServeLogHandler.install(command.commandLine().getErr(), quiet);
        Settings settings = settings();
        options.check().ifPresent(problem -> {
            throw new ParameterException(command.commandLine(), problem);
        });
        AdminAccount admin = AdminAccount.fromEnvironment();
        try (EmbeddedTomcat tomcat = new EmbeddedTomcat(options, settings, admin, log)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(tomcat), "froggy-stop"));
            tomcat.start();
            if (WarCopyLoader.copyInUse().isEmpty()) {
                LOG.warning("The temporary folder " + System.getProperty("java.io.tmpdir")
                        + " has no room for a copy of " + WarCopyLoader.original()
                        + ". Do not replace or remove that file while this server runs");
            }
            announceStart(tomcat, admin);
            new ServeConsole(tomcat, command.commandLine().getOut(), quiet).runUntilStop();
        }
        return exitCode();
    }

    /** The application has logged what it could not save. */
    private static int exitCode() {
        return FroggyContextListener.stoppedCleanly() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** The JVM would exit with 143 or 130, which a service manager takes for a failure. */
    private static void stopOnSignal(EmbeddedTomcat tomcat) {
        if (!tomcat.isClosed()) {
            tomcat.close();
            Runtime.getRuntime().halt(exitCode());
        }
    }

    private void announceStart(EmbeddedTomcat tomcat, AdminAccount admin) {
        PrintWriter out = command.commandLine().getOut();
        StartupBanner banner = new StartupBanner(options, tomcat.port(), tomcat.tlsPort());
        if (!quiet) {
            banner.lines().forEach(out::println);
        }
        // Even when quiet: a made-up password can be learnt nowhere else.
        admin.announcement().ifPresent(out::println);
        out.flush();
        if (open) {
            BrowserLauncher.show(banner.statusPage());
        }
    }

    /** A flag becomes a system property, which is where the application looks first. */
    private Settings settings() {
        for (Setting setting : Setting.values()) {
            String separator = setting == Setting.HTDOCS ? File.pathSeparator : ",";
            Optional.ofNullable(command.commandLine().getParseResult().matchedOption(setting.key()))
                    .map(flag -> String.join(separator, flag.originalStringValues()))
                    .filter(value -> !value.isBlank())
                    .ifPresent(value -> System.setProperty(setting.property(), value));
        }
        Map<String, String> webXml = WebXmlSettings.parameters();
        if (Stream.of(Setting.DATA_DIR, Setting.DATABASE_URL)
                .allMatch(storage -> Settings.text(storage, webXml::get).isEmpty())) {
            System.setProperty(Setting.DATA_DIR.property(), DATA_DIR);
        }
        try {
            Settings settings = Settings.read(webXml::get);
            // In a Tomcat a relative path starts at catalina.base, and here it must start at the working directory.
            settings.dataDir()
                    .ifPresent(folder -> System.setProperty(
                            Setting.DATA_DIR.property(), folder.toAbsolutePath().toString()));
            return settings;
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }
}
