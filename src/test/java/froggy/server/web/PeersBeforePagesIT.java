package froggy.server.web;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.testing.LargePrograms;
import froggy.testing.Load;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers who come in crowds and do not read, in a heap of 128 MB. */
class PeersBeforePagesIT {
    private static ServerProcess server;
    private static Site site;

    private final List<RawHttp> readers = Collections.synchronizedList(new ArrayList<>());

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = ServerProcess.start(folder, "-Xmx128m");
        site = server.site();
        Program nap = program("nap", sleep(999));
        // Each of these characters is listed as six, which makes a list of 8 MB.
        new Load(330, i -> site, i -> new Program("nap " + i, "é".repeat(4000), nap.kont())).finish();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void recovers() throws IOException {
        for (RawHttp reader : readers) {
            reader.close();
        }
        await().until(() -> site.get("json-status.html").statusCode() == 200);
        assertThat(server.output()).doesNotContain("OutOfMemoryError", "SEVERE");
    }

    @Test
    void moreReadersOfTheListThanTomcatHasThreads() throws Exception {
        assertThat(statusesOfUnreadAnswers(210, get("json-status.html"))).containsOnly(200, 503);

        assertThat(site.get("status.html").statusCode()).isEqualTo(200);
    }

    @Test
    void aCrowdAtTheStepperOfALargeProgram() throws Exception {
        // The smallest forms take the most heap for their size.
        Exp empty = new Exp.Seq(List.of());
        String id = site.run(program("large", sleep(999), new Exp.Seq(Collections.nCopies(44_000, empty))))
                .getString("id");

        assertThat(statusesOfUnreadAnswers(150, get("step.html?id=" + id))).containsOnly(200, 503);
    }

    @ParameterizedTest
    @ValueSource(strings = {"new.html", "step.html"})
    void previewsOfALargeText(String page) throws Exception {
        String source = ("(set-mood \"" + "<".repeat(970) + "\")\n").repeat(1000);
        String form = "name=large&source=" + URLEncoder.encode(source, UTF_8);
        String request = RawHttp.post(form.length()).replace("run.html", page) + form;

        assertThat(statusesOfUnreadAnswers(14, request)).contains(200).isSubsetOf(200, 408, 503);
    }

    private static String get(String page) {
        return "GET /" + page + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
    }

    /** Sends the request from many clients at once, which read only the head. Peers must be served all the while. */
    private List<Integer> statusesOfUnreadAnswers(int count, String request) throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try {
            Callable<Integer> client = () -> connect().write(request).readHead().status();
            List<Future<Integer>> answers = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                answers.add(clients.submit(client));
            }
            assertPeersAreServed();
            List<Integer> statuses = new ArrayList<>();
            for (Future<Integer> answer : answers) {
                statuses.add(answer.get());
            }
            assertPeersAreServed();
            return statuses;
        } finally {
            clients.shutdownNow();
        }
    }

    private RawHttp connect() throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(2048);
        socket.setSoTimeout(90_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), site.port()));
        RawHttp reader = new RawHttp(socket);
        readers.add(reader);
        return reader;
    }

    private static void assertPeersAreServed() {
        site.run(program("brief"));
        site.run(LargePrograms.ofSize(900_000));
        assertThat(site.get("health").statusCode()).isEqualTo(200);
        assertThat(site.send("HEAD", "json-status.html", new byte[0]).statusCode())
                .isEqualTo(200);
    }
}
