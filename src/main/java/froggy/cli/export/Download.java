package froggy.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.ClientResponse;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Something fetched from the server. The target is its path and query. */
record Download(String target, Kind kind, ClientResponse response) {
    private static final Pattern CSS_LINK =
            Pattern.compile("url\\(\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\"')]++))\\s*+\\)|@import\\s++\"([^\"]*+)\"");

    /** A page is reached by following a link. An asset, such as a style sheet or an image, is part of a page. */
    enum Kind {
        PAGE,
        ASSET
    }

    interface Relinker {
        /** What to write in place of a link, or nothing if it would lead nowhere. */
        Optional<String> relink(String href, Kind kind);
    }

    /** Whether {@link #relinked} parses it. */
    boolean mayHaveLinks() {
        return List.of("text/html", "text/css").contains(response.mediaType());
    }

    /** The content as it is saved. The crawler finds links with this too, so it fetches exactly what is relinked. */
    byte[] relinked(Relinker relinker) {
        return switch (response.mediaType()) {
            case "text/html" -> html(relinker).getBytes(UTF_8);
            case "text/css" -> css(relinker).getBytes(UTF_8);
            default -> response.bytes();
        };
    }

    private String html(Relinker relinker) {
        Document page = Jsoup.parse(response.text());
        page.select("[data-live-only], base").remove();
        for (String attribute : List.of("href", "src")) {
            for (Element element : page.getElementsByAttribute(attribute)) {
                // A browser cannot satisfy either of these from disk, and would refuse the file.
                element.removeAttr("crossorigin").removeAttr("integrity");
                relinker.relink(element.attr(attribute), element.is("a, area") ? Kind.PAGE : Kind.ASSET)
                        .ifPresentOrElse(link -> element.attr(attribute, link), () -> element.removeAttr(attribute));
            }
        }
        // On disk there is no Content-Type to name the encoding.
        page.charset(UTF_8);
        page.outputSettings().prettyPrint(false);
        return page.outerHtml();
    }

    private String css(Relinker relinker) {
        return CSS_LINK.matcher(response.text()).replaceAll(match -> {
            int group = 1;
            while (match.group(group) == null) {
                group++;
            }
            String link = relinker.relink(match.group(group), Kind.ASSET).orElse("");
            return Matcher.quoteReplacement(match.group().substring(0, match.start(group) - match.start())
                    + link
                    + match.group().substring(match.end(group) - match.start()));
        });
    }
}
