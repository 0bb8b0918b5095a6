package froggy.bench;

import froggy.syntax.json.Json;
import froggy.testing.RawHttp;
import jakarta.json.JsonReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rounds of mixed traffic at a steady rate, beside one program that sleeps for 30 days. Each sender and each peer
 * has a loopback address that was never used before. After a round the server holds that one program again.
 */
final class SoakTraffic implements AutoCloseable {
    private static final String PREFIX = "soak-";
    private static final int SENDERS_PER_SECOND = 250;
    private static final int PATIENCE_MILLIS = 60_000;
    private static final double MONTH = 30 * 86_400;

    /** More than a small body may have, on the way in and on the way out. */
    private static final int LARGE_BYTES = 40_000;

    /** 127.1.0.0, clear of the addresses that machines give to themselves. */
    private static final int FIRST_ADDRESS = 0x7f010000;

    /** One of {@link #finishWithKey} and one of {@link #hopToItself}. */
    private static final int RECEIPTS_PER_MIX = 2;

    private final BenchClient client;
    private final String authorization;
    private final int mixes;
    private final List<Stopwatch.Work> senders = new ArrayList<>();
    private final List<Closeable> deadPeers = new ArrayList<>();
    private final List<String> boundForDeadPeers = new ArrayList<>();
    private int addressCount;
    private int programCount;
    private int livePeerCount;

    /** A round goes through the mix of senders so many times. */
    SoakTraffic(Tomcat tomcat, int mixes) throws IOException {
        this.client = tomcat.client();
        this.authorization = tomcat.authorization();
        this.mixes = mixes;
        List<Stopwatch.Work> mix = List.of(
                this::finishWithKey,
                this::hopToItself,
                this::hopToLivePeer,
                this::hopToLivePeer,
                this::hopToRefusingPeer,
                this::hopToHangingPeer,
                this::sleepAndCancel,
                this::sendBadProgram,
                this::abandonUpload,
                this::browse);
        // Short programs come first and alone, so that the distant alarm is often the next one.
        senders.addAll(Collections.nCopies(5 * mixes, this::finish));
        Collections.nCopies(mixes, mix).forEach(senders::addAll);
        run(program(Programs.sleep(MONTH)));
    }

    int sendersPerRound() {
        return senders.size();
    }

    int receiptsPerRound() {
        return RECEIPTS_PER_MIX * mixes;
    }

    void round() throws Exception {
        Stopwatch watch = Stopwatch.start();
        for (int i = 0; i < senders.size(); i++) {
            watch.sleepUntil((double) i / SENDERS_PER_SECOND);
            senders.get(i).run();
        }
        closeDeadPeers();
        Stopwatch.await(
                "the programs for dead peers to be stranded",
                () -> client.metric("froggy_programs{state=\"stranded\"}") == boundForDeadPeers.size());
        for (String id : boundForDeadPeers) {
            administer(id, "discard");
        }
        boundForDeadPeers.clear();
        Stopwatch.await("all programs but one to end", () -> client.held() == 1);
    }

    private void finish() throws IOException {
        run(program(Programs.sleep(0.001)));
    }

    private void finishWithKey() throws IOException {
        run(program(Programs.sleep(0.1)), "Idempotency-Key: key-" + programCount);
    }

    private void hopToItself() throws IOException {
        run(program(Programs.goTo(client.port())));
    }

    private void hopToLivePeer() throws IOException {
        int bytes = livePeerCount++ % 10 == 0 ? LARGE_BYTES : 0;
        try (ServerSocket peer = listen()) {
            run(Programs.large(PREFIX, programCount++, Programs.goTo(addressOf(peer)), bytes));
            try (RawHttp hop = new RawHttp(peer.accept())) {
                hop.socket().setSoTimeout(PATIENCE_MILLIS);
                hop.read();
                hop.write(RawHttp.response(200));
            }
        }
    }

    /** A socket that is bound and does not listen keeps its port from others, and refuses connections. */
    private void hopToRefusingPeer() throws IOException {
        Socket peer = new Socket();
        deadPeers.add(peer);
        peer.bind(new InetSocketAddress(newAddress(), 0));
        boundForDeadPeers.add(run(program(Programs.goTo((InetSocketAddress) peer.getLocalSocketAddress()))));
    }

    /** The system takes the connection, and nobody ever reads from it. */
    private void hopToHangingPeer() throws IOException {
        ServerSocket peer = listen();
        deadPeers.add(peer);
        boundForDeadPeers.add(run(program(Programs.goTo(addressOf(peer)))));
    }

    private void sleepAndCancel() throws IOException {
        administer(run(program(Programs.sleep(MONTH / 2))), "cancel");
    }

    private void sendBadProgram() throws IOException {
        request(400, "POST /run.html", "{\"name\":\"bad " + addressCount + "\"}");
    }

    private void abandonUpload() throws IOException {
        try (RawHttp wire = connect()) {
            wire.write(RawHttp.post(1000) + "{\"name\":");
        }
    }

    private void browse() throws IOException {
        request(200, "GET /status.html?q=" + addressCount, "");
        request(200, "GET /json-status.html", "");
        request(404, "GET /missing-" + addressCount, "");
    }

    private String program(String step) {
        return Programs.program(PREFIX, programCount++, List.of(step));
    }

    /** Returns the program's id. */
    private String run(String program, String... headers) throws IOException {
        String answer = request(200, "POST /run.html", program, headers);
        try (JsonReader json = Json.PROVIDER.createReader(new StringReader(answer))) {
            return json.readObject().getString("id");
        }
    }

    private void administer(String id, String action) throws IOException {
        request(200, "POST /api/programs/" + id + "/" + action, "", "Authorization: " + authorization);
    }

    /** HTTP/1.0 makes the server send its answer unchunked and then close. Returns the answer's body. */
    private String request(int status, String methodAndPath, String body, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(methodAndPath + " HTTP/1.0", "Content-Length: " + body.length()));
        lines.addAll(List.of(headers));
        try (RawHttp wire = connect()) {
            RawHttp.Message answer =
                    wire.write(String.join("\r\n", lines) + "\r\n\r\n" + body).readHead();
            String text = wire.readToEnd();
            if (answer.status() != status) {
                throw new IOException("Expected " + status + " for " + methodAndPath + " but found " + answer + text);
            }
            return text;
        }
    }

    private RawHttp connect() throws IOException {
        Socket socket = new Socket(BenchClient.HOST, client.port(), newAddress(), 0);
        socket.setSoTimeout(PATIENCE_MILLIS);
        return new RawHttp(socket);
    }

    private ServerSocket listen() throws IOException {
        ServerSocket peer = new ServerSocket(0, 0, newAddress());
        peer.setSoTimeout(PATIENCE_MILLIS);
        return peer;
    }

    private static InetSocketAddress addressOf(ServerSocket peer) {
        return (InetSocketAddress) peer.getLocalSocketAddress();
    }

    private InetAddress newAddress() throws IOException {
        return InetAddress.getByAddress(ByteBuffer.allocate(Integer.BYTES)
                .putInt(FIRST_ADDRESS + ++addressCount)
                .array());
    }

    private void closeDeadPeers() throws IOException {
        for (Closeable peer : deadPeers) {
            peer.close();
        }
        deadPeers.clear();
    }

    @Override
    public void close() throws IOException {
        closeDeadPeers();
    }
}
