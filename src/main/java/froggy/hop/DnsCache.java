package froggy.hop;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.syntax.Hosts;
import froggy.time.Deadlines;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Look-ups that block nobody. A name takes one thread, however many programs wait for it. */
final class DnsCache {
    private static final long PATIENCE = 10 * SECOND;
    private static final long KEEP_FOUND = 5 * SECOND;
    private static final long KEEP_UNKNOWN = 200 * MILLISECOND;

    private final Resolver resolver;
    private final Executor slowWork;
    private final Deadlines deadlines;
    private final Map<String, CompletableFuture<List<InetAddress>>> lookUps = new ConcurrentHashMap<>();

    DnsCache(Resolver resolver, Executor slowWork, Deadlines deadlines) {
        this.resolver = resolver;
        this.slowWork = slowWork;
        this.deadlines = deadlines;
    }

    /** The host's addresses: none if it is unknown, or if the look-up takes too long. */
    CompletableFuture<List<InetAddress>> resolve(String host) {
        return Hosts.address(host)
                .map(address -> CompletableFuture.completedFuture(List.of(address)))
                .orElseGet(() -> lookUp(host.toLowerCase(Locale.ROOT)));
    }

    private CompletableFuture<List<InetAddress>> lookUp(String name) {
        CompletableFuture<List<InetAddress>> result = new CompletableFuture<>();
        CompletableFuture<List<InetAddress>> earlier = lookUps.putIfAbsent(name, result);
        if (earlier != null) {
            return earlier;
        }
        Deadlines.Deadline deadline = deadlines.after(PATIENCE, () -> result.complete(List.of()));
        slowWork.execute(() -> {
            List<InetAddress> addresses = ask(name);
            deadlines.cancel(deadline);
            // A late answer serves the next try, so that a slow name works in the end.
            CompletableFuture<List<InetAddress>> answer = CompletableFuture.completedFuture(addresses);
            lookUps.put(name, answer);
            long keep = addresses.isEmpty() ? KEEP_UNKNOWN : result.isDone() ? 6 * PATIENCE : KEEP_FOUND;
            deadlines.after(keep, () -> lookUps.remove(name, answer));
            result.complete(addresses);
        });
        return result;
    }

    private List<InetAddress> ask(String name) {
        try {
            return resolver.resolve(name);
        } catch (UnknownHostException unknown) {
            return List.of();
        }
    }
}
