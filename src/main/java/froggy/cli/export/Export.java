package froggy.cli.export;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import froggy.cli.export.Crawler.Site;
import froggy.cli.export.Download.Kind;
import froggy.client.FroggyClient;
import froggy.syntax.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Saves up to {@code maxPages} pages into a folder. It writes nothing until all are fetched and no file is in the way. */
public record Export(FroggyClient client, Path folder, int maxPages, boolean overwrite) {
    private static final int MAX_REDIRECTS = 5;

    public void run(PrintWriter out) throws IOException {
        requireNoConflicts(List.of(FroggyClient.STATUS));
        Site site = new Crawler(client, maxPages, out).crawl();
        FileNames names = new FileNames();
        Map<String, String> files = new HashMap<>();
        site.downloads().forEach(download -> files.put(download.target(), names.name(download)));
        requireNoConflicts(files.values());
        for (Download download : site.downloads()) {
            write(
                    Objects.requireNonNull(files.get(download.target())),
                    download.relinked((href, kind) -> relink(download, href, site, files)));
        }
        if (site.leftOut() > 0) {
            out.println(
                    "Left out " + site.leftOut() + " more links; --max-pages raises the limit of " + maxPages + ".");
        }
        Path start = folder.resolve(Objects.requireNonNull(files.get(FroggyClient.STATUS)));
        out.println(Printable.escape("Saved " + files.size() + " files. Open " + start));
    }

    private Optional<String> relink(Download from, String href, Site site, Map<String, String> files) {
        Optional<PageLink> link = PageLink.resolve(client.url(), from.target(), href);
        if (link.isEmpty() || href.startsWith("#")) {
            // A link that leaves the server still works from disk, if it is absolute.
            return Optional.of(href).filter(url -> url.matches("(?s)\\s*(#|\\p{Alpha}[\\w+.-]*:).*"));
        }
        String target = link.get().target();
        for (int i = 0; i < MAX_REDIRECTS; i++) {
            target = site.redirects().getOrDefault(target, target);
        }
        return Optional.ofNullable(files.get(target))
                .map(file -> (from.kind() == Kind.ASSET ? "../" : "")
                        + file
                        + link.get().fragment());
    }

    private void requireNoConflicts(Collection<String> names) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        Path assets = folder.resolve(FileNames.ASSETS);
        if (Files.exists(assets, NOFOLLOW_LINKS) && !Files.isDirectory(assets, NOFOLLOW_LINKS)) {
            throw new IOException(assets + " is in the way: it is a file or a link, where a folder must go");
        }
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
                throw new IOException(file + " is in the way: it is a folder, where a file must go");
            }
            if (!overwrite && Files.exists(file, NOFOLLOW_LINKS)) {
                throw new IOException(file + " exists already; --force overwrites it");
            }
        }
    }

    private void write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        if (overwrite) {
            // Writing into the old file could follow a link out of the folder.
            Files.deleteIfExists(file);
        }
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        try (out) {
            out.write(content);
        } catch (IOException failure) {
            throw new IOException("Cannot write " + file + ": " + failure.getMessage(), failure);
        }
    }
}
