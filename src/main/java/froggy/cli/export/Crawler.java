package froggy.cli.export;

import froggy.cli.export.Download.Kind;
import froggy.client.AnswerTooLongException;
import froggy.client.ClientResponse;
import froggy.client.FroggyClient;
import froggy.syntax.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/** Fetches status.html and what it leads to, nearest first, without leaving the server. */
final class Crawler {
    /** Far more than a Froggy's pages use. It stops the crawl of a server that generates assets without end. */
    private static final int MAX_ASSETS = 500;

    /** Everything is kept in memory until the crawl is over. */
    private static final long MAX_KEPT_BYTES = Runtime.getRuntime().maxMemory() / 4;

    private static final int MAX_FILE_BYTES = (int) Math.min(MAX_KEPT_BYTES / 2, Integer.MAX_VALUE);
    private static final int LINK_OVERHEAD_BYTES = 100;

    private record QueuedLink(String target, Kind kind) {}

    /** What was fetched, where each redirect led, and how many links were past the limit. */
    record Site(List<Download> downloads, Map<String, String> redirects, int leftOut) {}

    private final FroggyClient client;
    private final int maxPages;
    private final PrintWriter progress;
    private final Queue<QueuedLink> queue = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Download> downloads = new ArrayList<>();
    private final Map<String, String> redirects = new HashMap<>();
    private int pages;
    private int assets;
    private int leftOut;
    private long keptBytes;

    Crawler(FroggyClient client, int maxPages, PrintWriter progress) {
        this.client = client;
        this.maxPages = maxPages;
        this.progress = progress;
    }

    Site crawl() throws IOException {
        enqueue(FroggyClient.STATUS, Kind.PAGE);
        while (!queue.isEmpty()) {
            fetch(queue.remove());
            if (keptBytes > MAX_KEPT_BYTES) {
                throw new IOException("The pages of " + client.url()
                        + " take more memory than this command has. Lower --max-pages, or give Java more with -Xmx");
            }
        }
        return new Site(downloads, redirects, leftOut);
    }

    private void fetch(QueuedLink next) throws IOException {
        String target = next.target();
        ClientResponse response =
                target.equals(FroggyClient.STATUS) ? client.getOrThrow(target) : client.get(target, MAX_FILE_BYTES);
        if (response.succeeded()) {
            Download download = new Download(target, next.kind(), response);
            if (download.mayHaveLinks() && response.bytes().length > FroggyClient.MAX_PAGE_BYTES) {
                throw new AnswerTooLongException(client.url() + target, FroggyClient.MAX_PAGE_BYTES);
            }
            keptBytes += response.heapBytes();
            downloads.add(download);
            download.relinked((href, kind) -> {
                PageLink.resolve(client.url(), target, href).ifPresent(link -> enqueue(link.target(), kind));
                return Optional.of(href);
            });
            progress.println(Printable.escape("Fetched " + target));
            return;
        }
        Optional<PageLink> moved =
                response.header("Location").flatMap(to -> PageLink.resolve(client.url(), target, to));
        if (moved.isPresent()) {
            keptBytes += moved.get().target().length();
            redirects.put(target, moved.get().target());
            enqueue(moved.get().target(), next.kind());
        } else {
            progress.println(Printable.escape("Skipped " + target + " (" + response.describe() + ")"));
        }
    }

    private void enqueue(String target, Kind kind) {
        if (keptBytes > MAX_KEPT_BYTES || !seen.add(target)) {
            return;
        }
        keptBytes += LINK_OVERHEAD_BYTES + target.length();
        if (kind == Kind.ASSET ? assets++ < MAX_ASSETS : pages++ < maxPages) {
            queue.add(new QueuedLink(target, kind));
        } else {
            leftOut++;
        }
    }
}
