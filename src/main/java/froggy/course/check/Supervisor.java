package froggy.course.check;

import static froggy.course.check.Failure.seconds;

import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.launch.LaunchedServer;
import froggy.lang.Nanos;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Finds out whether the server has gone down, and restarts it if the check started it. One thread calls this. */
final class Supervisor implements AutoCloseable {
    /** How long connections must be refused. A busy server may refuse one on some systems. */
    private static final long REFUSED = 500 * Nanos.MILLISECOND;

    /** How long json-status must give no list. A server that can be restarted gets another try, so it gets less. */
    private static final long SILENT = 30 * Nanos.SECOND;

    private static final long SILENT_IF_LAUNCHED = 10 * Nanos.SECOND;

    private static final String EXPECTED = "a server that keeps running";

    private final GotoListener listener;
    private final TrafficLog log;
    private final Optional<LaunchedServer> launched;
    private final Pace pace = new Pace();
    private ServerUnderTest server;
    private boolean answeredEarlier;

    Supervisor(ServerUrl url, GotoListener listener, TrafficLog log, Optional<LaunchedServer> launched) {
        this.listener = listener;
        this.log = log;
        this.launched = launched;
        this.server = new ServerUnderTest(url, listener, pace, log);
    }

    /** It is another one after each restart. */
    ServerUnderTest server() {
        return server;
    }

    boolean hasAnswered() {
        return answeredEarlier || server.hasAnswered();
    }

    /**
     * Watches json-status until it gives a list, or has failed to for too long. The symptom is {@code CRASHED} or
     * {@code HUNG} if the server has worked before, and otherwise that of the polls.
     */
    Optional<Failure> findOutage(long deadline) throws InterruptedException {
        BlockingQueue<Poll> polls = new LinkedBlockingQueue<>();
        String noProgram = "-outage";
        server.poller().subscribe(noProgram, polls::add);
        try {
            return watch(polls, deadline);
        } finally {
            server.poller().unsubscribe(noProgram);
        }
    }

    private Optional<Failure> watch(BlockingQueue<Poll> polls, long deadline) throws InterruptedException {
        long start = System.nanoTime();
        long patience = launched.isPresent() ? SILENT_IF_LAUNCHED : SILENT;
        boolean hasWorked = server.poller().hasReadList();
        String lastReason = "no answer";
        // One poll may time out because this machine stood still. A restarted server has to fail twice anyway.
        for (int failuresLeft = launched.isPresent() ? 1 : 2;
                failuresLeft > 0 || System.nanoTime() - start < patience; ) {
            Poll poll = polls.poll(100, TimeUnit.MILLISECONDS);
            if (System.nanoTime() - deadline > 0) {
                return Optional.empty();
            }
            IOException failure = poll == null ? null : poll.failure();
            if (poll != null && (failure == null || poll.truncated())) {
                return Optional.empty();
            }
            if (poll != null && failure != null) {
                Symptom symptom = Failure.symptomOf(failure);
                boolean persists = System.nanoTime() - start > REFUSED;
                if (symptom == Symptom.UNREACHABLE && persists) {
                    return Optional.of(gone(failure));
                }
                // A page that has always been wrong is a fault like any other.
                if (symptom == Symptom.BAD_PAGE && !hasWorked && (hasAnswered() || persists)) {
                    return Optional.empty();
                }
                lastReason = poll.reason();
                failuresLeft--;
            }
        }
        return Failure.fail(
                hasWorked ? Symptom.HUNG : Symptom.UNOBSERVED,
                EXPECTED,
                "json-status.html gave no list for " + seconds(System.nanoTime() - start) + " (" + lastReason + ")");
    }

    private Failure gone(IOException refusal) {
        if (!hasAnswered() && launched.isEmpty()) {
            return new Failure(Symptom.UNREACHABLE, EXPECTED, String.valueOf(refusal.getMessage()));
        }
        String how = launched.flatMap(LaunchedServer::exitCode)
                .map(code -> "its command ended with exit code " + code)
                .orElse("it no longer takes connections");
        return new Failure(Symptom.CRASHED, EXPECTED, "the server crashed: " + how);
    }

    /** Whether there is now a fresh server. */
    boolean restart(long deadline) throws InterruptedException {
        if (launched.isEmpty()) {
            return false;
        }
        server.close();
        answeredEarlier = hasAnswered();
        try {
            server = new ServerUnderTest(launched.get().start(deadline), listener, pace, log);
            return true;
        } catch (IOException failedToStart) {
            return false;
        }
    }

    /** The last lines that the server has printed since the previous call, if the check started it. */
    Optional<String> takeOutput() {
        return launched.map(LaunchedServer::takeOutput);
    }

    @Override
    public void close() {
        server.close();
        log.close();
    }
}
