package froggy.server.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Text that Java has decoded in the locale's encoding: arguments, the environment and the names of files. In the C
 * locale, which services and containers often have, that encoding is ASCII, and any other character is lost.
 */
public final class LocaleText {
    /** Ends a sentence whose subject is the text. */
    public static final String PROBLEM =
            "has characters that Java cannot read in this locale. Use a UTF-8 locale, such as with LC_ALL=C.UTF-8";

    private static final String ENCODING = System.getProperty("sun.jnu.encoding", UTF_8.name());

    private LocaleText() {}

    /** Whether characters were lost in decoding. */
    public static boolean isGarbled(String text) {
        return text.indexOf('\uFFFD') >= 0 && !ENCODING.equals(UTF_8.name());
    }

    /**
     * Like {@link Path#of}, but never leads to another file than the user meant.
     *
     * @throws InvalidPathException with a reason that can be shown
     */
    public static Path path(String name) {
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException refused) {
            boolean encodable = Charset.forName(ENCODING).newEncoder().canEncode(name);
            throw encodable ? refused : new InvalidPathException(name, "the name " + PROBLEM);
        }
        if (!path.isAbsolute() && isGarbled(System.getProperty("user.dir"))) {
            throw new InvalidPathException(name, "the working directory's name " + PROBLEM);
        }
        return path;
    }

    /** Like {@link System#getenv}, but reads a garbled value again as UTF-8 where the system shows its bytes. */
    public static @Nullable String getenv(String name) {
        String value = System.getenv(name);
        if (value == null || !isGarbled(value)) {
            return value;
        }
        try {
            String environment = new String(Files.readAllBytes(Path.of("/proc/self/environ")), UTF_8);
            return Arrays.stream(environment.split("\0", -1))
                    .filter(variable -> variable.startsWith(name + "="))
                    .map(variable -> variable.substring(name.length() + 1))
                    .findFirst()
                    .orElse(value);
        } catch (IOException notLinux) {
            return value;
        }
    }
}
