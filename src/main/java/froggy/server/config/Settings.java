package froggy.server.config;

import froggy.server.hop.AddressPolicy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings, checked. */
public record Settings(
        int port,
        Optional<String> publicUrl,
        Optional<Path> dataDir,
        long maxPrograms,
        OptionalInt maxProgramsPerSender,
        int maxBodyBytes,
        Duration bodyTimeout,
        int maxConcurrentRequests,
        OverLimit overLimit,
        AddressPolicy gotoAllow,
        Duration gotoGiveUp,
        int history,
        List<Path> htdocs,
        Optional<Path> roster,
        Optional<Duration> travellers,
        Optional<SettingValue> databaseUrl) {

    /** What happens to a request beyond {@code max-concurrent-requests}. */
    public enum OverLimit {
        BLOCK,
        KILL_NEW,
        KILL_OLD
    }

    /** The JSON parser stops at 15 million characters. */
    private static final int MAX_BODY_LIMIT = 8 << 20;

    /**
     * A system property overrides the environment, which overrides a context parameter.
     *
     * @throws IllegalArgumentException naming the setting that is wrong
     */
    public static Settings read(Function<String, @Nullable String> contextParameters) {
        return read(new Sources(System::getProperty, LocaleText::getenv, contextParameters));
    }

    /** One setting, unchecked, from the same sources as {@link #read}. Empty if none of them sets it. */
    public static Optional<String> text(Setting setting, Function<String, @Nullable String> contextParameters) {
        return new Sources(System::getProperty, LocaleText::getenv, contextParameters).text(setting);
    }

    record Sources(
            Function<String, @Nullable String> properties,
            Function<String, @Nullable String> environment,
            Function<String, @Nullable String> contextParameters) {

        Optional<String> text(Setting setting) {
            return Stream.of(
                            properties.apply(setting.property()),
                            environment.apply(setting.environmentVariable()),
                            contextParameters.apply(setting.property()))
                    .filter(text -> text != null && !text.isBlank())
                    .map(String::strip)
                    .findFirst();
        }

        SettingValue get(Setting setting) {
            return new SettingValue(setting, text(setting).orElse(setting.defaultValue()));
        }
    }

    static Settings read(Sources sources) {
        return new Settings(
                sources.get(Setting.PORT).number(0, 65535),
                sources.get(Setting.PUBLIC_URL).url(),
                sources.get(Setting.DATA_DIR).path(),
                sources.get(Setting.MAX_PROGRAMS).number(1, Integer.MAX_VALUE),
                sources.get(Setting.MAX_PROGRAMS_PER_SENDER).optionalNumber(1, Integer.MAX_VALUE),
                sources.get(Setting.MAX_BODY_BYTES).number(1, MAX_BODY_LIMIT),
                sources.get(Setting.BODY_TIMEOUT).duration(),
                sources.get(Setting.MAX_CONCURRENT_REQUESTS).number(1, Integer.MAX_VALUE),
                sources.get(Setting.OVER_LIMIT).choice(OverLimit.values()),
                sources.get(Setting.GOTO_ALLOW).parse(AddressPolicy::allowing),
                sources.get(Setting.GOTO_GIVE_UP).duration(),
                sources.get(Setting.HISTORY).number(0, Integer.MAX_VALUE),
                sources.get(Setting.HTDOCS).folders(),
                sources.get(Setting.ROSTER).path(),
                sources.get(Setting.TRAVELLERS).optionalDuration(),
                sources.get(Setting.DATABASE_URL).unparsed());
    }
}
