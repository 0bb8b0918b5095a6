package froggy.server.hop.http;

import froggy.server.run.time.Deadlines;
import froggy.syntax.Hosts;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Looks names up on {@code slowWork}, one thread for each name however many callers wait. Any thread may call it. */
final class DnsCache {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration FOUND_TTL = Duration.ofSeconds(5);
    private static final Duration UNKNOWN_TTL = Duration.ofMillis(200);

    /** A result that comes after the timeout is kept for the next attempt, so that a slow name works in the end. */
    private static final Duration LATE_TTL = Duration.ofMinutes(1);

    private final HttpCourier.Resolver resolver;
    private final Executor slowWork;
    private final Deadlines deadlines;
    private final Map<String, CompletableFuture<List<InetAddress>>> lookUps = new ConcurrentHashMap<>();

    DnsCache(HttpCourier.Resolver resolver, Executor slowWork, Deadlines deadlines) {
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
            List<InetAddress> addresses = resolveOrEmpty(name);
            deadlines.cancel(deadline);
            CompletableFuture<List<InetAddress>> cached = CompletableFuture.completedFuture(addresses);
            lookUps.put(name, cached);
            Duration ttl = addresses.isEmpty() ? UNKNOWN_TTL : result.isDone() ? LATE_TTL : FOUND_TTL;
            deadlines.after(ttl, () -> lookUps.remove(name, cached));
            result.complete(addresses);
        });
        return result;
    }

    private List<InetAddress> resolveOrEmpty(String name) {
        try {
            return List.of(resolver.resolve(name));
        } catch (UnknownHostException unknown) {
            return List.of();
        }
    }
}
