package froggy.hop;

import froggy.syntax.Hosts;
import froggy.time.Deadlines;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Look-ups that block nobody. A name takes one thread, however many programs wait for it. */
final class DnsCache {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration FOUND_TTL = Duration.ofSeconds(5);
    private static final Duration UNKNOWN_TTL = Duration.ofMillis(200);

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
        Deadlines.Deadline deadline = deadlines.after(TIMEOUT, () -> result.complete(List.of()));
        slowWork.execute(() -> {
            List<InetAddress> addresses = ask(name);
            deadlines.cancel(deadline);
            // A late answer serves the next try, so that a slow name works in the end.
            CompletableFuture<List<InetAddress>> answer = CompletableFuture.completedFuture(addresses);
            lookUps.put(name, answer);
            Duration keep =
                    addresses.isEmpty() ? UNKNOWN_TTL : result.isDone() ? TIMEOUT.multipliedBy(6) : FOUND_TTL;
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
