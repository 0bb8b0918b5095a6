package froggy.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.testing.RawHttp;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.function.IntFunction;

/**
 * Posts an exact number of programs, which wrk cannot do, and fails unless each gets 200. It is one thread on bare
 * sockets because it shares the cores with the server. A program is made just before it is written.
 */
final class Loader {
    static final int CONNECTIONS = 64;

    private static final int PATIENCE_MILLIS = 60_000;

    private record Exchange(ByteBuffer request, ByteBuffer answer) {}

    private final Selector selector;
    private final int port;
    private final int count;
    private final IntFunction<String> programs;
    private int sent;
    private int accepted;

    private Loader(Selector selector, int port, int count, IntFunction<String> programs) {
        this.selector = selector;
        this.port = port;
        this.count = count;
        this.programs = programs;
    }

    /** Returns the seconds that it took. */
    static double post(BenchClient server, int count, IntFunction<String> programs) throws IOException {
        return post(server, CONNECTIONS, count, programs);
    }

    static double post(BenchClient server, int connections, int count, IntFunction<String> programs)
            throws IOException {
        Stopwatch watch = Stopwatch.start();
        try (Selector selector = Selector.open()) {
            try {
                new Loader(selector, server.port(), count, programs).run(connections);
            } finally {
                for (SelectionKey key : selector.keys()) {
                    key.channel().close();
                }
            }
        }
        return watch.seconds();
    }

    private void run(int connections) throws IOException {
        for (int i = 0; i < connections && sent < count; i++) {
            send(connect());
        }
        while (accepted < count) {
            if (selector.select(PATIENCE_MILLIS) == 0) {
                throw new IOException("run.html stopped answering after " + accepted + " programs");
            }
            for (SelectionKey key : selector.selectedKeys()) {
                if (key.isWritable()) {
                    write(key);
                } else {
                    read(key);
                }
            }
            selector.selectedKeys().clear();
        }
    }

    private SelectionKey connect() throws IOException {
        SocketChannel channel = SocketChannel.open(new InetSocketAddress(BenchClient.HOST, port));
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        return channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    }

    private void send(SelectionKey key) throws IOException {
        String program = programs.apply(sent++);
        byte[] request = (RawHttp.post(program.length()) + program).getBytes(ISO_8859_1);
        key.attach(new Exchange(ByteBuffer.wrap(request), ByteBuffer.allocate(2048)));
        write(key);
    }

    private void write(SelectionKey key) throws IOException {
        ByteBuffer request = ((Exchange) key.attachment()).request();
        ((SocketChannel) key.channel()).write(request);
        key.interestOps(request.hasRemaining() ? SelectionKey.OP_WRITE : SelectionKey.OP_READ);
    }

    private void read(SelectionKey key) throws IOException {
        ByteBuffer buffer = ((Exchange) key.attachment()).answer();
        if (((SocketChannel) key.channel()).read(buffer) < 0 || !buffer.hasRemaining()) {
            throw new IOException("run.html hung up or said too much after " + accepted + " programs");
        }
        String text = new String(buffer.array(), 0, buffer.position(), ISO_8859_1);
        int headEnd = text.indexOf("\r\n\r\n");
        if (headEnd < 0) {
            return;
        }
        RawHttp.Message answer = new RawHttp.Message(text.substring(0, headEnd), text.substring(headEnd + 4));
        if (answer.status() != 200) {
            throw new IOException("After " + accepted + " programs: " + answer.firstLine() + " " + answer.body());
        }
        if (answer.body().length()
                == Integer.parseInt(answer.header("Content-Length").orElseThrow())) {
            accepted++;
            next(key, !answer.head().contains("Connection: close"));
        }
    }

    private void next(SelectionKey key, boolean reusable) throws IOException {
        if (!reusable || sent == count) {
            key.channel().close();
        }
        if (sent < count) {
            send(reusable ? key : connect());
        }
    }
}
