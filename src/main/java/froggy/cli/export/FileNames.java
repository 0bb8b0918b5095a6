package froggy.cli.export;

import froggy.cli.export.Download.Kind;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each download a name that is safe on any file system and in a link: {@code program.html?id=7}
 * becomes {@code program-id-7.html}. The only subfolder is {@code assets}, so no name leads outside the export.
 */
final class FileNames {
    static final String ASSETS = "assets";

    private static final int MAX_STEM_LENGTH = 80;
    private static final Pattern PARTS = Pattern.compile("(?:[^?]*/)?([^?]*?)(\\.[A-Za-z0-9]{1,8})?(\\?.*)?");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /** A browser takes a local file's type from its extension. */
    private static final Map<String, String> EXTENSIONS =
            Map.of("text/html", ".html", "text/css", ".css", "application/json", ".json", "image/svg+xml", ".svg");

    /** In lower case, because many file systems ignore the difference. */
    private final Set<String> taken = new HashSet<>();

    String name(Download download) {
        Matcher parts = PARTS.matcher(download.target());
        if (!parts.matches()) {
            throw new IllegalArgumentException(download.target());
        }
        String extension = EXTENSIONS.getOrDefault(
                download.response().mediaType(), parts.group(2) == null ? ".bin" : parts.group(2));
        String stem = (download.kind() == Kind.ASSET ? ASSETS + "/" : "")
                + safe(parts.group(1) + (parts.group(3) == null ? "" : parts.group(3)));
        String name = stem + extension;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy + extension;
        }
        return name;
    }

    private static String safe(String text) {
        String plain = text.replaceAll("[^\\w.]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        String stem = plain.substring(0, Math.min(plain.length(), MAX_STEM_LENGTH));
        return stem.isEmpty() ? "index" : WINDOWS_DEVICE.matcher(stem).matches() ? "_" + stem : stem;
    }
}
