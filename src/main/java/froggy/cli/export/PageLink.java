package froggy.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.ServerUrl;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Pattern;

/** A link to something on the server: its path and query below the server's URL, and a fragment or nothing. */
record PageLink(String target, String fragment) {
    /** What browsers encode for themselves, and {@link URI} refuses. */
    private static final Pattern UNENCODED = Pattern.compile("[\\s\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

    /** A server may read these as a step up, out of the context path, even though a URL does not. */
    private static final Pattern PARENT_SEGMENT = Pattern.compile("(^|[/\\\\])\\.\\.($|[/\\\\;])");

    /** Where {@code href} leads from the file at {@code from}, unless that is not on this server. */
    static Optional<PageLink> resolve(ServerUrl server, String from, String href) {
        String[] parts = href.strip().split("#", 2);
        String here = server + from;
        // URI follows an older standard, in which a link without a path means the folder.
        String reference = parts[0].isEmpty()
                ? here
                : parts[0].startsWith("?") ? here.replaceFirst("\\?.*", "") + parts[0] : parts[0];
        try {
            String encoded = UNENCODED
                    .matcher(reference)
                    .replaceAll(match -> URLEncoder.encode(match.group(), UTF_8).replace("+", "%20"));
            URI uri = new URI(here).resolve(new URI(encoded)).normalize();
            String absolute = uri.toASCIIString();
            if (!absolute.startsWith(server.toString())
                    || PARENT_SEGMENT.matcher(uri.getPath()).find()) {
                return Optional.empty();
            }
            String target = absolute.substring(server.toString().length());
            return Optional.of(new PageLink(target, parts.length == 1 ? "" : "#" + parts[1]));
        } catch (URISyntaxException notALink) {
            return Optional.empty();
        }
    }
}
