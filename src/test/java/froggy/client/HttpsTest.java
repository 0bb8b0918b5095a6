package froggy.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpsTest {
    private static final String PASSWORD = "lily-pad";
    private static final int ALERT_RECORD = 21;

    @Test
    void endsAConnectionWithCloseNotify(@TempDir Path folder) throws Exception {
        SSLContext usual = SSLContext.getDefault();
        SSLContext context = selfSigned(folder);
        CompletableFuture<Integer> lastRecordType = new CompletableFuture<>();
        try (MockPeer server = new MockPeer((self, wire) -> {
            SSLSocket tls = (SSLSocket) context.getSocketFactory().createSocket(wire.socket(), null, false);
            // This version does not encrypt the type of a record.
            tls.setEnabledProtocols(new String[] {"TLSv1.2"});
            new RawHttp(tls).read();
            new RawHttp(tls).write(RawHttp.response(200));
            lastRecordType.complete(wire.socket().getInputStream().read());
        })) {
            SSLContext.setDefault(context);
            ServerUrl url = ServerUrl.parse("https://127.0.0.1:" + server.port());

            new FroggyClient(url, Duration.ofSeconds(90)).getOrThrow(FroggyClient.STATUS);

            assertThat(lastRecordType.get(90, TimeUnit.SECONDS)).isEqualTo(ALERT_RECORD);
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    @Test
    void saysThatAHandshakeTimedOut() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            ServerUrl url = ServerUrl.parse("https://127.0.0.1:" + silent.getLocalPort());

            assertThatThrownBy(() -> new FroggyClient(url, Duration.ofSeconds(1)).get(FroggyClient.STATUS))
                    .hasMessage("Cannot reach " + url + ": the TLS handshake did not finish within 1 s")
                    .hasCauseInstanceOf(SocketTimeoutException.class);
        }
    }

    /** It has a certificate for 127.0.0.1, and trusts it. */
    private static SSLContext selfSigned(Path folder) throws Exception {
        String keytool = Path.of(ServerProcess.java()).resolveSibling("keytool").toString();
        String options =
                "-genkeypair -keyalg EC -dname CN=pond -ext san=ip:127.0.0.1 -keystore keys.p12 -storepass " + PASSWORD;
        new ProcessBuilder(Stream.concat(Stream.of(keytool), Stream.of(options.split(" ")))
                        .toList())
                .directory(folder.toFile())
                .start()
                .waitFor();
        KeyStore store = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}
