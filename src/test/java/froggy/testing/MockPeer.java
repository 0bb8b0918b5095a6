package froggy.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A server on loopback that does with each connection whatever the test says, and then hangs up. */
public final class MockPeer implements AutoCloseable {

    public interface Manner {
        void serve(MockPeer peer, RawHttp wire) throws IOException;
    }

    private final ServerSocket listener;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private final List<RawHttp.Message> requests = new CopyOnWriteArrayList<>();

    public MockPeer(Manner manner) {
        this(0, manner);
    }

    public MockPeer(int port, Manner manner) {
        try {
            listener = new ServerSocket(port, 2000, InetAddress.getLoopbackAddress());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        threads.submit(() -> {
            while (true) {
                Socket socket = listener.accept();
                connections.add(socket);
                threads.submit(() -> {
                    try (RawHttp wire = new RawHttp(socket)) {
                        manner.serve(this, wire);
                    }
                    return null;
                });
            }
        });
    }

    /** Gives every request the same answer, and keeps the connection open. */
    public static MockPeer answering(String response) {
        return new MockPeer((peer, wire) -> {
            while (true) {
                peer.take(wire);
                wire.write(response);
            }
        });
    }

    /** Answers every request with {@code start}, and then repeats a text for as long as it is read. */
    public static MockPeer endless(String start, String repeated) {
        return new MockPeer((peer, wire) -> {
            peer.take(wire);
            wire.write(start);
            String block = repeated.repeat(1 + 16_000 / repeated.length());
            while (true) {
                wire.write(block);
            }
        });
    }

    /**
     * Passes requests on to another port. If nobody is there it answers 503, and where the test says so it hangs
     * up instead of passing back the answer to a POST.
     */
    public static MockPeer proxy(IntSupplier port, Predicate<RawHttp.Message> dropsAnswer) {
        return proxy(port, head -> head, dropsAnswer);
    }

    public static MockPeer proxy(
            IntSupplier port, UnaryOperator<String> editsAnswerHead, Predicate<RawHttp.Message> dropsAnswer) {
        return new MockPeer((proxy, client) -> {
            RawHttp.Message request = client.read();
            try (RawHttp upstream = RawHttp.to(port.getAsInt())) {
                for (; ; request = client.read()) {
                    upstream.write(request.head() + request.body());
                    boolean isPost = request.firstLine().startsWith("POST");
                    RawHttp.Message answer = isPost ? upstream.read() : upstream.readHead();
                    if (isPost && dropsAnswer.test(request)) {
                        return;
                    }
                    client.write(editsAnswerHead.apply(answer.head()) + answer.body());
                }
            } catch (ConnectException nobody) {
                client.write(RawHttp.response(503));
            }
        });
    }

    /** Reads a request and notes it. */
    public RawHttp.Message take(RawHttp wire) throws IOException {
        return note(wire.read());
    }

    public RawHttp.Message note(RawHttp.Message request) {
        requests.add(request);
        return request;
    }

    public List<RawHttp.Message> requests() {
        return List.copyOf(requests);
    }

    public List<RawHttp.Message> posts() {
        return requests.stream()
                .filter(request -> request.firstLine().startsWith("POST"))
                .toList();
    }

    public int connectionCount() {
        return connections.size();
    }

    public int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : connections) {
            socket.close();
        }
        threads.shutdownNow();
    }
}
