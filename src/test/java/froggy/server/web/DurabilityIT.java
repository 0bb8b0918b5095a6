package froggy.server.web;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.testing.Load;
import froggy.testing.MockPeer;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real processes that are killed, cut off, or run out of disk or heap. */
class DurabilityIT {
    private static final Exp FOR_EVER = sleep("1e30");

    @TempDir
    Path folder;

    private enum Requests {
        SINGLE_HOPS,
        BATCHES
    }

    @ParameterizedTest
    @EnumSource
    void losesAndDoublesNothingThroughKillsAndDroppedReplies(Requests requests) throws IOException {
        AtomicInteger dropped = new AtomicInteger();
        try (ServerProcess a = new ServerProcess(folder, "--data-dir", "a").launch();
                ServerProcess b = new ServerProcess(folder, "--data-dir", "b").launch();
                MockPeer toB = droppingProxy(b.port(), requests, dropped)) {
            a.ready();
            b.ready();
            Exp tour = loop(2, hop(toB.port()), hop(a.port()));
            CompletableFuture<Void> killed = new CompletableFuture<>();
            Load load = new Load(400, i -> a.site(), i -> {
                if (i >= 300) {
                    // However quick the machine, some are left for the second kill.
                    killed.join();
                }
                return program("p" + i, tour, mood("home"), FOR_EVER);
            });

            await().until(() -> load.accepted().size() >= 100 && dropped.get() >= 5);
            a.kill();
            b.kill();
            killed.complete(null);
            a.launch();
            b.launch().ready();
            await().until(() -> b.site().metric("froggy_arrivals_total") >= 50);
            b.kill();
            b.launch().ready();

            List<String> everyone =
                    load.finish().stream().map(name -> name + ": home").toList();
            await().until(() -> isAtRest(a.site(), b.site()) && a.site().moods().size() >= everyone.size());
            assertThat(a.site().moods()).containsExactlyInAnyOrderElementsOf(everyone);
            assertThat(a.output() + b.output()).doesNotContain("SEVERE", "stranded on its way");
        }
    }

    private static boolean isAtRest(Site a, Site b) {
        return a.moods().stream().allMatch(entry -> entry.endsWith(": home"))
                && b.moods().isEmpty()
                && a.metric("froggy_programs{state=\"leaving\"}") + b.metric("froggy_programs{state=\"leaving\"}") == 0;
    }

    /**
     * Drops the answer to a quarter of the single hops, once each, or to every other batch. It holds each answer for
     * a moment, so that hops queue behind it.
     */
    private static MockPeer droppingProxy(int port, Requests requests, AtomicInteger dropped) {
        Random random = new Random(1);
        Set<String> hit = ConcurrentHashMap.newKeySet();
        AtomicInteger batches = new AtomicInteger();
        if (requests == Requests.SINGLE_HOPS) {
            return MockPeer.proxy(
                    () -> port,
                    head -> head.replace("Froggy-Batch:", "X-Hidden:"),
                    post -> random.nextInt(4) == 0 && hit.add(post.body()) && dropped.incrementAndGet() > 0);
        }
        return MockPeer.proxy(() -> port, post -> {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            return post.firstLine().contains("/froggy-hops")
                    && batches.getAndIncrement() % 2 == 0
                    && dropped.addAndGet((int) post.body().lines().count()) > 0;
        });
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void answers503WhileTheDiskIsFullAndRecoversByItself() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder)) {
            Site site = server.site();
            site.run(program("before", FOR_EVER));
            String log = Long.toString(Files.size(folder.resolve("froggy-data/froggy.db-wal")));
            limitFileSize(server, log);

            HttpResponse<String> refused = site.post(program("during", FOR_EVER), "Idempotency-Key", "k");
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(site.get("health").statusCode()).isEqualTo(503);
            assertThat(site.moods()).containsExactly("before: new");

            limitFileSize(server, "unlimited");
            await().until(() -> site.get("health").statusCode() == 200);
            site.run(program("after", FOR_EVER), "Idempotency-Key", "k");
            assertThat(server.output()).containsOnlyOnce("The store cannot be written");
            server.kill();
            server.launch().ready();

            assertThat(site.moods()).containsExactly("before: new", "after: new");
        }
    }

    private static void limitFileSize(ServerProcess server, String bytes) throws Exception {
        Process prlimit = new ProcessBuilder(
                        "prlimit", "--pid", "" + server.process().pid(), "--fsize=" + bytes + ":")
                .inheritIO()
                .start();
        assertThat(prlimit.waitFor()).isZero();
    }

    @Test
    void answers503BeforeTheHeapRunsOutAndStartsAgainInIt() {
        Program longMoods = program(
                "long",
                FOR_EVER,
                seq(Collections.nCopies(175, mood("x".repeat(4000))).toArray(Exp[]::new)));
        Program manyForms =
                program("many", FOR_EVER, seq(Collections.nCopies(30_000, seq()).toArray(Exp[]::new)));
        ExecutorService clients = Executors.newFixedThreadPool(24);
        try (ServerProcess server = ServerProcess.start(folder, "-Xmx128m", "-XX:+UseG1GC")) {
            List<CompletableFuture<Integer>> answers = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                Program next = i % 5 == 0 ? manyForms : longMoods;
                answers.add(CompletableFuture.supplyAsync(
                        () -> server.site().post(next).statusCode(), clients));
            }
            List<Integer> statuses =
                    answers.stream().map(CompletableFuture::join).toList();
            assertThat(statuses).containsOnly(200, 503);
            assertThat(Site.detail(server.site().post(longMoods))).contains("no memory left");
            assertThat(server.output()).doesNotContain("OutOfMemory");

            server.kill();
            server.launch().ready();

            assertThat(server.site().moods())
                    .hasSize(Collections.frequency(statuses, 200))
                    .hasSizeGreaterThan(20);
            assertThat(Stream.of("status.html", "health")
                            .map(page -> server.site().get(page).statusCode()))
                    .containsOnly(200);
        } finally {
            clients.shutdown();
        }
    }
}
