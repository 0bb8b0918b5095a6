package froggy.server.web.support;

import froggy.syntax.Hosts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The host names that this server knows as its own. The owner of any other name can point it at this server after a
 * visitor has loaded their page (DNS rebinding), and so post from the visitor's address. No name is looked up,
 * because that owner controls the answer.
 */
record ServerNames(Optional<String> machineName, Optional<String> publicUrl) {
    /** Sec-Fetch-Mode is not among them, because Node's fetch sends it too. */
    private static final List<String> BROWSER_HEADERS =
            List.of("Origin", "Sec-Fetch-Site", "Sec-Fetch-Dest", "Sec-Fetch-User");

    private static final Pattern LOOPBACK_NAME =
            Pattern.compile("(.+\\.)?localhost|localhost\\.localdomain|ip6-localhost|ip6-loopback");

    private static final Pattern URL_HOST = Pattern.compile("(?i)https?://(\\[[^]]*+]|[^:/]*+)");

    /**
     * Whether a browser sent this request under a name that is not this server's. Origin takes precedence,
     * because a proxy may have replaced the {@code host} that the browser asked for.
     */
    boolean isBrowserUnderUnknownName(String host, Function<String, @Nullable String> headers) {
        if (BROWSER_HEADERS.stream().allMatch(header -> headers.apply(header) == null)) {
            return false;
        }
        Optional<String> page = Optional.ofNullable(headers.apply("Origin")).flatMap(ServerNames::hostOf);
        return !isOwn(canonical(page.orElse(host)));
    }

    private boolean isOwn(String name) {
        return Hosts.address(name).isPresent()
                || LOOPBACK_NAME.matcher(name).matches()
                || machineName.map(ServerNames::spellings).orElse(List.of()).contains(name)
                || publicUrl.flatMap(ServerNames::hostOf).stream()
                        .anyMatch(host -> canonical(host).equals(name));
    }

    /** The name in full, without its domain, and as the local network announces it (mDNS). */
    private static List<String> spellings(String machineName) {
        String full = canonical(machineName);
        String first = full.split("\\.", 2)[0];
        return List.of(full, first, first + ".local");
    }

    private static Optional<String> hostOf(String url) {
        Matcher matcher = URL_HOST.matcher(url);
        return matcher.lookingAt() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private static String canonical(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    }
}
