package froggy.course.check.launch;

import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A server that a shell command starts. Closing it ends all its processes, and so does the end of this JVM. */
public final class LaunchedServer implements AutoCloseable {
    /** The command may have to compile the server first. */
    private static final Duration TIME_TO_LISTEN = Duration.ofSeconds(60);

    /** A server that listens on localhost may have either. */
    private static final List<String> HOSTS = List.of("127.0.0.1", "[::1]");

    private final String command;
    private final OutputTail output = new OutputTail();
    private final Thread shutdownHook = new Thread(this::stopForGood, "froggy-stop-server");

    /** Both are guarded by this. */
    private @Nullable ProcessTree processes;

    private boolean closed;

    /** Starts nothing yet. */
    public LaunchedServer(String command) {
        this.command = command;
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    public String command() {
        return command;
    }

    /**
     * Ends any earlier run, starts the command and waits until it listens. Each run gets a new port, since a server
     * may be unable to bind one that was in use a moment ago.
     *
     * @param deadline a {@link System#nanoTime} after which to wait no longer
     * @throws IOException with a message of several lines for the user
     */
    public ServerUrl start(long deadline) throws IOException, InterruptedException {
        int port = freePort();
        ProcessTree started = replaceProcesses(port);
        long start = System.nanoTime();
        long patience = Math.min(TIME_TO_LISTEN.toNanos(), deadline - start);
        do {
            for (String host : HOSTS) {
                ServerUrl url = new ServerUrl(false, host, port, "/");
                if (listens(url)) {
                    return url;
                }
            }
            Optional<Integer> exitCode = started.exitCode();
            if (exitCode.isPresent()) {
                awaitHaltIfClosed();
                throw failure("The command ended with exit code " + exitCode.get() + " before it listened on port "
                        + port + "."
                        + (exitCode.get() == 0
                                ? " It must keep running, and not put the server in the background."
                                : ""));
            }
            Thread.sleep(50);
        } while (System.nanoTime() - start < patience);
        throw failure(
                "The command did not listen on port " + port + " within "
                        + Math.round((double) patience / TimeUnit.SECONDS.toNanos(1))
                        + " s. It must use the port in $PORT; put the command in single quotes, so that your shell leaves that alone.");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0)) {
            return socket.getLocalPort();
        }
    }

    private synchronized ProcessTree replaceProcesses(int port) throws IOException, InterruptedException {
        stop();
        awaitHaltIfClosed();
        output.take();
        processes = new ProcessTree(command, port, output);
        return processes;
    }

    /** After Ctrl-C, the server's end must not be reported as a crash. The JVM is about to halt. */
    private synchronized void awaitHaltIfClosed() throws InterruptedException {
        while (closed) {
            wait();
        }
    }

    /** It makes a real request, because a connection that sends nothing crashes some servers. */
    private static boolean listens(ServerUrl url) {
        FroggyClient client = new FroggyClient(url, Duration.ofSeconds(5));
        return !(Poll.fetch(client, program -> false).failure() instanceof ConnectException);
    }

    private IOException failure(String message) {
        String printed = takeOutput();
        return new IOException(message
                + (printed.isEmpty()
                        ? "\nIt printed nothing."
                        : "\nIts last output:\n" + printed.indent(2).stripTrailing()));
    }

    /** Empty while the command runs. */
    public synchronized Optional<Integer> exitCode() {
        return Optional.ofNullable(processes).flatMap(ProcessTree::exitCode);
    }

    /** The last lines that it has printed since the previous call. They are not yet safe to print. */
    public String takeOutput() {
        return output.take();
    }

    private synchronized void stop() {
        if (processes != null) {
            processes.end();
            processes = null;
        }
    }

    private synchronized void stopForGood() {
        closed = true;
        stop();
    }

    @Override
    public void close() {
        stopForGood();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }
}
