package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.lang.Exp;
import froggy.syntax.Hosts;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/**
 * Receives the gotos of the servers under test. Open an {@link Inbox}, put its tag in a program's name, and the
 * program's gotos arrive there. Any thread may call it.
 *
 * <p>Threads and memory are bounded. When too many connections are open, the oldest one from the address that has
 * the most is dropped, so one server's many or slow requests cannot block the gotos of the others.
 */
public final class GotoListener implements AutoCloseable {
    /** Every inbox's tag has this form. */
    static final Pattern TAG = Pattern.compile("-check[0-9a-f]{12}");

    private static final int BACKLOG = 1024;
    private static final int MAX_CONNECTIONS = 128;
    private static final int MAX_KEPT_GOTOS = 6;
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration BODY_PAUSE = Duration.ofMillis(1500);

    /**
     * A request, at a {@link System#nanoTime}. The head and the body have one character for each byte. The fault
     * says why this was not a valid POST to run.html.
     */
    public record ReceivedGoto(
            long time, String head, String body, @Nullable String fault) {
        public byte[] bodyBytes() {
            return body.getBytes(ISO_8859_1);
        }
    }

    /** What a goto is answered with. */
    enum Answer {
        USUAL("it was answered", "200 OK\r\nContent-Type: application/json\r\nContent-Length: 2", "{}"),
        TEXT(
                "its answer was not JSON",
                "200 OK\r\nContent-Type: text/plain\r\nTransfer-Encoding: chunked",
                "6\r\nribbit\r\n0\r\n\r\n"),
        ERROR("it was refused", "500 Internal Server Error\r\nContent-Length: 4", "oops"),
        /** The usual one, but not until the inbox is closed. */
        WITHHELD("no answer had come", USUAL.head, USUAL.body),
        NONE("the peer read it and hung up without an answer", "", "");

        private final String description;
        private final String head;
        private final String body;

        Answer(String description, String head, String body) {
            this.description = description;
            this.head = head;
            this.body = body;
        }

        String description() {
            return description;
        }

        private byte[] bytes() {
            return (this == NONE ? "" : "HTTP/1.1 " + head + "\r\nConnection: close\r\n\r\n" + body)
                    .getBytes(ISO_8859_1);
        }
    }

    private enum Senders {
        ONE,
        MANY
    }

    private final ServerSocket listener;

    /** The same port at the other address of localhost, since some clients try only one. */
    private final Optional<ServerSocket> twin;

    private final Exp.Goto address;
    private final Senders senders;
    private final boolean hasChosenPort;
    private final Map<String, Inbox> inboxes = new ConcurrentHashMap<>();
    private final ExecutorService threads =
            Executors.newCachedThreadPool(new DefaultThreadFactory("froggy-goto", true));
    private final Semaphore readers = new Semaphore(MAX_CONNECTIONS);

    /** Oldest first. Guarded by this. */
    private final List<Socket> connections = new ArrayList<>();

    private volatile long lastDropTime = System.nanoTime();
    private volatile @Nullable ReceivedGoto lastStray;
    private volatile boolean reached;

    /** Listens for one server's gotos to this host and port; port 0 is any free one. */
    public static GotoListener forOneServer(String host, int port) throws IOException {
        return new GotoListener(host, port, Senders.ONE);
    }

    /** Listens for several servers' gotos. A request without a tag could be anyone's, so it is ignored. */
    public static GotoListener shared(String host, int port) throws IOException {
        return new GotoListener(host, port, Senders.MANY);
    }

    private GotoListener(String host, int port, Senders senders) throws IOException {
        try {
            listener = new ServerSocket(port, BACKLOG, bindAddress(host));
        } catch (IOException failure) {
            throw new IOException("Cannot listen for gotos on port " + port + ": " + failure.getMessage(), failure);
        }
        this.address = new Exp.Goto(host, listener.getLocalPort());
        this.senders = senders;
        this.hasChosenPort = port != 0;
        this.twin = openTwin();
        threads.execute(() -> acceptUntilClosed(listener));
        twin.ifPresent(other -> threads.execute(() -> acceptUntilClosed(other)));
    }

    private Optional<ServerSocket> openTwin() {
        try {
            String other = listener.getInetAddress() instanceof Inet4Address ? "::1" : "127.0.0.1";
            return isLocalhost()
                    ? Optional.of(new ServerSocket(
                            listener.getLocalPort(),
                            BACKLOG,
                            Hosts.address(other).orElseThrow()))
                    : Optional.empty();
        } catch (IOException noSuchAddress) {
            return Optional.empty();
        }
    }

    private boolean isLocalhost() {
        return isLoopback() && listener.getInetAddress().getHostAddress().matches("127\\.0\\.0\\.1|[0:]+1");
    }

    /** Null (every address) if the host is not a local address, as behind a router or in a container. */
    private static @Nullable InetAddress bindAddress(String host) throws IOException {
        try {
            InetAddress named = InetAddress.getAllByName(host)[0];
            return named.isLoopbackAddress() || NetworkInterface.getByInetAddress(named) != null ? named : null;
        } catch (UnknownHostException unresolved) {
            return null;
        }
    }

    public Exp.Goto address() {
        return address;
    }

    /** The address with a name for its host, if one is known. */
    Optional<Exp.Goto> addressByName() {
        if (Hosts.address(address.host()).isEmpty()) {
            return Optional.of(address);
        }
        return isLocalhost() ? Optional.of(new Exp.Goto("localhost", address.port())) : Optional.empty();
    }

    /** A listener on this port at 127.0.0.2, if the system has that. A chosen port may be shared, so it gets none. */
    Optional<GotoListener> openAtOtherLoopback() {
        try {
            return hasChosenPort ? Optional.empty() : Optional.of(shared("127.0.0.2", address.port()));
        } catch (IOException noSuchAddress) {
            return Optional.empty();
        }
    }

    /** Whether anyone has connected. If not, a firewall may be in the way. */
    public boolean hasBeenReached() {
        return reached;
    }

    /** Whether the user chose the port. */
    boolean hasChosenPort() {
        return hasChosenPort;
    }

    boolean isLoopback() {
        return listener.getInetAddress().isLoopbackAddress();
    }

    public Inbox openInbox() {
        return openInbox(1);
    }

    /** While it is open, a sender may pause in a body for {@code stretch} times as long as usual. */
    Inbox openInbox(int stretch) {
        Inbox inbox = new Inbox(stretch);
        inboxes.put(inbox.tag, inbox);
        return inbox;
    }

    private void acceptUntilClosed(ServerSocket port) {
        while (!port.isClosed()) {
            try {
                Socket socket = port.accept();
                reached = true;
                admit(socket);
                readers.acquire();
                threads.execute(() -> receive(socket));
            } catch (IOException closedOrOutOfFiles) {
                lastDropTime = System.nanoTime();
            } catch (InterruptedException | RejectedExecutionException closed) {
                break;
            }
        }
        closeConnections();
    }

    private synchronized void admit(Socket socket) {
        if (connections.size() == MAX_CONNECTIONS) {
            Map<InetAddress, List<Socket>> byAddress =
                    connections.stream().collect(Collectors.groupingBy(Socket::getInetAddress));
            lastDropTime = System.nanoTime();
            disconnect(Collections.max(byAddress.values(), Comparator.comparingInt(List::size))
                    .get(0));
        }
        connections.add(socket);
    }

    private synchronized void disconnect(Socket socket) {
        connections.remove(socket);
        Closer.closeQuietly(socket);
    }

    private synchronized void closeConnections() {
        connections.forEach(Closer::closeQuietly);
    }

    private void receive(Socket socket) {
        try {
            socket.setSoTimeout((int) IDLE_TIMEOUT.toMillis());
            ReceivedGoto received = new GotoReader(socket, maxPause()).read();
            // A request that we cut short is not the sender's fault.
            if (received.fault() == null || !socket.isClosed()) {
                socket.getOutputStream().write(deliver(received).bytes());
            }
        } catch (IOException | InterruptedException senderOrListenerClosed) {
            // Nobody is left to answer.
        } finally {
            disconnect(socket);
            readers.release();
        }
    }

    /** Whose request it is shows only in its body, so it gets the most that any inbox allows. */
    private Duration maxPause() {
        return BODY_PAUSE.multipliedBy(
                inboxes.values().stream().mapToInt(inbox -> inbox.stretch).max().orElse(1));
    }

    private Answer deliver(ReceivedGoto received) throws InterruptedException {
        Matcher tag = TAG.matcher(received.head() + received.body());
        if (tag.find()) {
            Inbox inbox = inboxes.get(tag.group());
            return inbox == null ? Answer.USUAL : inbox.add(received);
        }
        if (senders == Senders.ONE) {
            lastStray = received;
        }
        return Answer.USUAL;
    }

    @Override
    public void close() {
        Closer.closeQuietly(listener);
        twin.ifPresent(Closer::closeQuietly);
        threads.shutdownNow();
        closeConnections();
    }

    /** The first few requests whose bodies hold one tag. */
    public final class Inbox implements AutoCloseable {
        private final String tag = "-check"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
        private final long openTime = System.nanoTime();
        private final BlockingQueue<ReceivedGoto> gotos = new ArrayBlockingQueue<>(MAX_KEPT_GOTOS);
        private final CountDownLatch arrived = new CountDownLatch(1);
        private final CountDownLatch closed = new CountDownLatch(1);
        private final AtomicReference<Answer> nextAnswer = new AtomicReference<>(Answer.USUAL);
        private final int stretch;

        private Inbox(int stretch) {
            this.stretch = stretch;
        }

        public String tag() {
            return tag;
        }

        /** This is for the first goto. Any others get the usual answer. */
        void answerWith(Answer answer) {
            nextAnswer.set(answer);
        }

        private Answer add(ReceivedGoto received) throws InterruptedException {
            Answer answer = nextAnswer.getAndSet(Answer.USUAL);
            if (gotos.offer(received)) {
                arrived.countDown();
            }
            if (answer == Answer.WITHHELD) {
                closed.await();
            }
            return answer;
        }

        public List<ReceivedGoto> gotos() {
            return List.copyOf(gotos);
        }

        /** The first goto, if it comes in time. */
        public Optional<ReceivedGoto> await(Duration timeout) throws InterruptedException {
            return arrived.await(timeout.toNanos(), TimeUnit.NANOSECONDS)
                    ? Optional.of(gotos.element())
                    : Optional.empty();
        }

        /** Whether the listener has had to drop a connection since this was opened. */
        public boolean mayHaveMissedGoto() {
            return lastDropTime - openTime > 0;
        }

        /** The latest request without any tag, if one has come since this was opened. */
        Optional<ReceivedGoto> stray() {
            return Optional.ofNullable(lastStray).filter(stray -> stray.time() - openTime > 0);
        }

        @Override
        public void close() {
            inboxes.remove(tag);
            closed.countDown();
        }
    }
}
