package froggy.config;

import froggy.hop.AddressPolicy;
import froggy.store.postgres.DatabaseUrl;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings, checked. */
public record Settings(
        int port,
        Optional<String> publicUrl,
        Optional<Path> dataDir,
        long maxPrograms,
        int maxBodyBytes,
        Duration bodyTimeout,
        int maxConcurrentRequests,
        OverLimit overLimit,
        AddressPolicy gotoAllow,
        Duration gotoGiveUp,
        int history,
        List<Path> htdocs,
        Optional<DatabaseUrl> databaseUrl) {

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
        return read(System::getProperty, LocaleText::getenv, contextParameters);
    }

    /** One setting, unchecked, from the same sources as {@link #read}. Empty if none of them sets it. */
    public static Optional<String> text(Setting setting, Function<String, @Nullable String> contextParameters) {
        return text(setting, System::getProperty, LocaleText::getenv, contextParameters);
    }

    static Settings read(
            Function<String, @Nullable String> properties,
            Function<String, @Nullable String> environment,
            Function<String, @Nullable String> contextParameters) {
        return of(setting -> new SettingValue(
                setting,
                text(setting, properties, environment, contextParameters).orElse(setting.defaultValue())));
    }

    private static Optional<String> text(
            Setting setting,
            Function<String, @Nullable String> properties,
            Function<String, @Nullable String> environment,
            Function<String, @Nullable String> contextParameters) {
        return Stream.of(
                        Optional.ofNullable(properties.apply(setting.property())),
                        Optional.ofNullable(environment.apply(setting.variable())),
                        Optional.ofNullable(contextParameters.apply(setting.property())))
                .flatMap(Optional::stream)
                .filter(text -> !text.isBlank())
                .map(String::strip)
                .findFirst();
    }

    private static Settings of(Function<Setting, SettingValue> values) {
        return new Settings(
                values.apply(Setting.PORT).number(0, 65535),
                values.apply(Setting.PUBLIC_URL).url(),
                values.apply(Setting.DATA_DIR).path(),
                values.apply(Setting.MAX_PROGRAMS).number(1, Integer.MAX_VALUE),
                values.apply(Setting.MAX_BODY_BYTES).number(1, MAX_BODY_LIMIT),
                values.apply(Setting.BODY_TIMEOUT).duration(),
                values.apply(Setting.MAX_CONCURRENT_REQUESTS).number(1, Integer.MAX_VALUE),
                values.apply(Setting.OVER_LIMIT).choice(OverLimit.values()),
                values.apply(Setting.GOTO_ALLOW).policy(),
                values.apply(Setting.GOTO_GIVE_UP).duration(),
                values.apply(Setting.HISTORY).number(0, Integer.MAX_VALUE),
                values.apply(Setting.HTDOCS).folders(),
                values.apply(Setting.DATABASE_URL).databaseUrl());
    }
}
