package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import froggy.testing.Scripts;
import froggy.testing.Site;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URISyntaxException;

/** A server on somebody else's HTTP stack. It answers before it reads, and passes each program on to a Froggy. */
record RelayServer(int port, Runnable stop) implements AutoCloseable {

    static RelayServer start(String stack, Site onward) throws IOException, URISyntaxException {
        return switch (stack) {
            case "node" -> script(stack, "relay.js", onward);
            case "python3" -> script(stack, "relay.py", onward);
            default -> jdk(onward);
        };
    }

    private static RelayServer jdk(Site onward) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("[]".getBytes(UTF_8));
            exchange.getResponseBody().flush();
            if (exchange.getRequestMethod().equals("POST")) {
                onward.send("POST", "run.html", exchange.getRequestBody().readAllBytes());
            }
            exchange.close();
        });
        server.start();
        return new RelayServer(server.getAddress().getPort(), () -> server.stop(0));
    }

    private static RelayServer script(String command, String file, Site onward) throws IOException, URISyntaxException {
        Process process = Scripts.start(command, "/relays/" + file, onward.port());
        return new RelayServer(Integer.parseInt(process.inputReader().readLine()), process::destroyForcibly);
    }

    @Override
    public void close() {
        stop.run();
    }
}
