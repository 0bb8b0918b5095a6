package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import froggy.server.config.Setting;
import froggy.server.config.Settings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Uses the common commands once, so that the JVM can list the classes that they need for
 * {@link froggy.cli.quickstart.ClassArchive}. Its server is on a free loopback port, with its data in the working
 * directory.
 */
public final class Rehearsal {
    private static final PrintWriter LOG = new PrintWriter(System.err, true, UTF_8);

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path program = Files.writeString(Path.of("rehearsal.frog"), "(loop 2 (set-mood \"calm\") (sleep 0.5))");
        try {
            // An edited web.xml may name a real database, which no flag can override with none.
            if (Settings.text(Setting.DATABASE_URL, WebXmlSettings.parameters()::get)
                    .isEmpty()) {
                use(serve());
            }
        } catch (IOException | RuntimeException failure) {
            LOG.println("The archive will lack the server's classes: " + failure);
        }
        execute(LOG, "--help");
        Main.main(new String[] {"run", "--dry-run", program.toString()});
    }

    private static void use(ServerUrl server) throws IOException {
        Path hop = Files.writeString(Path.of("hop.frog"), "(goto \"127.0.0.1\" " + server.port() + ") (sleep 9)");
        execute(LOG, "run", "--server", server.toString(), hop.toString());
        execute(LOG, "status", "--server", server.toString());
        new FroggyClient(server, Duration.ofSeconds(30)).getOrThrow(FroggyClient.STATUS);
    }

    /** Starts a server, which runs until the JVM exits. */
    private static ServerUrl serve() throws IOException {
        PipedReader output = new PipedReader();
        PipedWriter pipe = new PipedWriter(output);
        Thread server = new Thread(() -> {
            try (PrintWriter out = new PrintWriter(pipe, true)) {
                execute(out, "serve", "--port", "0", "--data-dir", "rehearsal-data");
            }
        });
        server.setDaemon(true);
        server.start();
        String banner = String.valueOf(new BufferedReader(output).readLine());
        return ServerUrl.parse(banner.substring(banner.indexOf("http://")));
    }

    private static void execute(PrintWriter out, String... args) {
        Main.execute(InputStream.nullInputStream(), out, LOG, args);
    }
}
