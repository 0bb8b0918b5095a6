package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.ServerUrl;
import froggy.client.Wiretap;
import froggy.course.check.scenario.RequestStyle;
import froggy.course.check.scenario.RequestStyle.Delivery;
import froggy.server.run.executor.Scheduler;
import froggy.syntax.Printable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.apache.hc.core5.io.Closer;

/**
 * One POST to run.html, sent byte for byte as a {@link RequestStyle} says, which no HTTP library would do.
 *
 * <p>Keep it open while the program matters: some servers run a program in the request's own thread. It disconnects
 * by itself once the answer is complete, as most senders do.
 */
final class RawPost implements AutoCloseable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(4);
    private static final Duration PACKET_PAUSE = Duration.ofMillis(400);
    private static final int MAX_KEPT_BYTES = 8 << 10;

    /** The status, the headers and as much of the body as has come, after any interim answers. */
    private static final Pattern ANSWER = Pattern.compile(
            "(?s)\\s*+(?:HTTP/\\S+ 1\\d\\d.*?\n\r?\n)*+HTTP/\\S+ (?<status>\\d{3})(?<headers>.*?\n)\r?\n(?<body>.*)");

    private static final Pattern LENGTH = Pattern.compile("(?i)\ncontent-length: *(\\d{1,9})");

    private final Socket socket;
    private final Socket stream;
    private final Wiretap wiretap;
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Connects. */
    RawPost(ServerUrl url, Wiretap wiretap) throws ConnectException {
        this.wiretap = wiretap;
        try {
            this.socket = connect(List.of(InetAddress.getAllByName(url.host())), url.port());
            this.stream = url.secure() ? secure(socket, url) : socket;
        } catch (IOException failure) {
            ConnectException unreachable = new ConnectException("Cannot reach " + url + ": " + failure.getMessage());
            unreachable.initCause(failure);
            throw unreachable;
        }
    }

    /** The socket is a channel's, because a plain one ignores an interrupt. */
    private static Socket connect(List<InetAddress> addresses, int port) throws IOException {
        Socket socket = SocketChannel.open().socket();
        try {
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(addresses.get(0), port), (int) CONNECT_TIMEOUT.toMillis());
            return socket;
        } catch (IOException | UnsupportedAddressTypeException failure) {
            socket.close();
            if (addresses.size() > 1) {
                return connect(addresses.subList(1, addresses.size()), port);
            }
            throw failure instanceof IOException io ? io : new IOException("This machine has no IPv6", failure);
        }
    }

    private static Socket secure(Socket socket, ServerUrl url) throws IOException {
        SSLSocket tls = (SSLSocket)
                ((SSLSocketFactory) SSLSocketFactory.getDefault()).createSocket(socket, url.host(), url.port(), true);
        SSLParameters parameters = new SSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        return tls;
    }

    /**
     * Returns once the packets are sent, or the server has stopped reading them. The probe then finds out from the
     * server's pages whether the program runs.
     *
     * @param timeout how long the server may take to read them
     * @param programTime how long a sender that stays connected does so
     */
    void send(List<byte[]> packets, Delivery delivery, Scheduler threads, Duration timeout, Duration programTime)
            throws InterruptedException {
        Scheduler.Timer giveUp = threads.after(timeout, this::close);
        try {
            for (int i = 0; i < packets.size(); i++) {
                Thread.sleep(i == 0 ? 0 : PACKET_PAUSE.toMillis());
                keep(sent, packets.get(i), packets.get(i).length);
                stream.getOutputStream().write(packets.get(i));
            }
        } catch (IOException stoppedReading) {
            // Its answer may say why.
        } finally {
            giveUp.cancel();
        }
        switch (delivery) {
            case HANG_UP, CUT_OFF -> close();
            case STAY_CONNECTED -> {
                threads.execute(this::readAnswer);
                threads.after(programTime, this::close);
            }
            case AT_ONCE, TWO_PACKETS, BODY_LATER ->
                threads.execute(() -> {
                    readAnswer();
                    close();
                });
        }
    }

    private void readAnswer() {
        byte[] buffer = new byte[1024];
        try {
            InputStream in = stream.getInputStream();
            for (int count = in.read(buffer); count >= 0; count = isComplete() ? -1 : in.read(buffer)) {
                keep(received, buffer, count);
            }
        } catch (IOException disconnected) {
            // A server need not answer.
        }
    }

    private static void keep(ByteArrayOutputStream kept, byte[] bytes, int length) {
        kept.write(bytes, 0, Math.min(length, MAX_KEPT_BYTES - kept.size()));
    }

    private boolean isComplete() {
        Matcher answer = ANSWER.matcher(received.toString(ISO_8859_1));
        if (!answer.matches()) {
            return false;
        }
        Matcher length = LENGTH.matcher(answer.group("headers"));
        String body = answer.group("body");
        return answer.group("status").equals("204")
                || received.size() == MAX_KEPT_BYTES
                || (length.find() ? body.length() >= Integer.parseInt(length.group(1)) : body.endsWith("0\r\n\r\n"));
    }

    /** The status and the start of the body, if the server has answered that it did not take the program. */
    Optional<String> refusal() {
        Matcher answer = ANSWER.matcher(received.toString(UTF_8));
        if (!answer.matches() || answer.group("status").matches("2..|303")) {
            return Optional.empty();
        }
        String text = answer.group("body")
                .replaceAll("(?m)^\\p{XDigit}+\r\n|<[^<>]*+>", " ")
                .replaceAll("\\s+", " ")
                .strip();
        return Optional.of(
                "HTTP " + answer.group("status") + (text.isEmpty() ? "" : ": " + Printable.shorten(text, 300)));
    }

    void awaitClose() throws InterruptedException {
        closed.await();
    }

    @Override
    public synchronized void close() {
        Closer.closeQuietly(socket);
        if (closed.getCount() > 0) {
            wiretap.exchanged(sent.toByteArray(), received.toByteArray());
            closed.countDown();
        }
    }
}
