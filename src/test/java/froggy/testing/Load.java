package froggy.testing;

import froggy.lang.Program;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Clients that post a fixed number of programs side by side. Each has a key, and insists until it gets its 200. */
public final class Load {
    private static final int CLIENTS = 8;

    private final Set<String> accepted = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Void> done;

    public Load(int count, IntFunction<Site> sites, IntFunction<Program> programs) {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        done = CompletableFuture.allOf(IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.runAsync(() -> insist(i, sites, programs.apply(i)), clients))
                .toArray(CompletableFuture[]::new));
        clients.shutdown();
    }

    /** Each try goes to the next site. */
    private void insist(int first, IntFunction<Site> sites, Program program) {
        int[] turn = {first};
        Waits.await()
                .ignoreException(UncheckedIOException.class)
                .until(() -> sites.apply(turn[0]++)
                                .post(program, "Idempotency-Key", program.name())
                                .statusCode()
                        == 200);
        accepted.add(program.name());
    }

    /** The names that have had their 200. */
    public Set<String> accepted() {
        return Set.copyOf(accepted);
    }

    public Set<String> finish() {
        done.join();
        return accepted();
    }
}
