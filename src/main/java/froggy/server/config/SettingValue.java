package froggy.server.config;

import froggy.lang.Nanos;
import froggy.server.hop.http.HopHeaders;
import froggy.syntax.Printable;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The text of one setting, with a parser for each type of setting. */
public record SettingValue(Setting setting, String text) {

    int number(int min, int max) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw expected("a whole number from " + min + " to " + max, text);
        }
        return Integer.parseInt(text);
    }

    OptionalInt optionalNumber(int min, int max) {
        return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(number(min, max));
    }

    Duration duration() {
        if (!text.matches("\\d{0,20}\\.?\\d{1,20}") || new BigDecimal(text).signum() == 0) {
            throw expected("a number of seconds above zero", text);
        }
        return Duration.ofNanos(Nanos.ofSeconds(new BigDecimal(text)));
    }

    Optional<Duration> optionalDuration() {
        return text.isEmpty() ? Optional.empty() : Optional.of(duration());
    }

    <E extends Enum<E>> E choice(E[] choices) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw expected("one of " + String.join(", ", words), text);
        }
        return choices[index];
    }

    /** Always ends in a slash. */
    Optional<String> url() {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(HopHeaders.page(text.endsWith("/") ? text : text + "/")
                .filter(url -> !url.contains("?") && !url.contains("#"))
                .orElseThrow(() -> expected("a URL such as http://pond.example:8054/", text)));
    }

    Optional<Path> path() {
        return text.isEmpty() ? Optional.empty() : Optional.of(path(text));
    }

    private Path path(String name) {
        try {
            return LocaleText.path(name);
        } catch (InvalidPathException unusable) {
            throw invalid(unusable.getReason());
        }
    }

    /** Symbolic links are resolved. */
    List<Path> folders() {
        return Arrays.stream(text.split(File.pathSeparator, -1))
                .filter(name -> !name.isEmpty())
                .map(this::folder)
                .toList();
    }

    private Path folder(String name) {
        try {
            Path folder = path(name).toRealPath();
            if (!Files.isDirectory(folder)) {
                throw expected("a folder, not a file,", name);
            }
            return folder;
        } catch (IOException missing) {
            throw expected("a folder that exists", name);
        }
    }

    /** For a setting that another package understands, and reads with {@link #parse}. */
    Optional<SettingValue> unparsed() {
        if (LocaleText.isGarbled(text)) {
            throw invalid("it " + LocaleText.PROBLEM);
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(this);
    }

    /** Leaves out the text, which may hold a password. */
    @Override
    public String toString() {
        return setting.key();
    }

    /** Adds the setting's name to the parser's error. */
    public <T> T parse(Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException bad) {
            throw invalid(String.valueOf(bad.getMessage()));
        }
    }

    private IllegalArgumentException expected(String what, String found) {
        return invalid("expected " + what + " but found \"" + Printable.escape(found) + '"');
    }

    private IllegalArgumentException invalid(String problem) {
        return new IllegalArgumentException("The setting " + setting.key() + " is wrong: " + problem);
    }
}
