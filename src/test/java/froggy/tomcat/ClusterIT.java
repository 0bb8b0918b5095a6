package froggy.tomcat;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.testing.Load;
import froggy.testing.MockPeer;
import froggy.testing.Postgres;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.Driver;

/** Two real Tomcats on one PostgreSQL, behind one address. One has a JDBC URL, and the other a JNDI name. */
class ClusterIT {
    private static final Exp FOR_EVER = sleep("1e30");
    private static final int TRAVELLERS = 300;

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void losesAndDoublesNothingWhenANodeIsKilledAndTheDatabaseRestarts() throws Exception {
        try (Postgres postgres = new Postgres(folder.resolve("postgres"), Postgres.UNFRIENDLY)) {
            String url = postgres.newSchema();
            StockTomcat killed = withDataSource(StockTomcat.install("tomcat11", folder.resolve("doomed")), url);
            StockTomcat survivor = StockTomcat.install("tomcat10", folder.resolve("survivor"));
            processes.add(killed.launch(Map.of("FROGGY_DATABASE_URL", "jdbc/froggy")));
            processes.add(survivor.launch(Map.of("FROGGY_DATABASE_URL", url)));
            moveInOneProgram(url);
            List<Site> nodes = List.of(killed.site(""), survivor.site(""));
            for (Site node : nodes) {
                await().ignoreException(UncheckedIOException.class)
                        .until(() -> node.get("json-status.html").statusCode() == 200);
                await().until(() -> node.moods().equals(List.of("moved: home")));
            }

            travel(nodes, postgres);

            assertThat(survivor.manage("undeploy?path=/")).startsWith("OK");
            survivor.assertNothingIsLeftBehind();
            assertThat(survivor.log()).contains("cannot be used", "can be used again", "fsync = off");
            assertThat(survivor.log() + killed.log()).doesNotContain(Postgres.PASSWORD, "\tat ");
        }
    }

    private void travel(List<Site> nodes, Postgres postgres) throws IOException {
        AtomicInteger requestCount = new AtomicInteger();
        Site survivor = nodes.get(1);
        try (MockPeer balancer = MockPeer.proxy(
                () -> processes.get(0).isAlive()
                        ? nodes.get(requestCount.getAndIncrement() % 2).port()
                        : survivor.port(),
                post -> false)) {
            Exp tour = loop(4, hop(balancer.port()), sleep("0.05"));
            Load load =
                    new Load(TRAVELLERS, i -> nodes.get(i % 2), i -> program("p" + i, tour, mood("home"), FOR_EVER));
            await().until(() -> nodes.get(0).metric("froggy_hops_total{outcome=\"handed_over\"}") >= 40);

            processes.get(0).destroyForcibly().onExit().join();
            postgres.close();
            assertThat(survivor.get("health").statusCode()).isEqualTo(503);
            assertThat(survivor.post(program("turned away", FOR_EVER)).statusCode())
                    .isEqualTo(503);
            assertThat(survivor.get("json-status.html").statusCode()).isEqualTo(503);
            assertThat(survivor.get("metrics").statusCode()).isEqualTo(200);
            postgres.start();

            load.finish();
            await().until(() -> survivor.get("health").statusCode() == 200);
            await().until(() -> survivor.moods().stream()
                            .filter(entry -> entry.endsWith(": home"))
                            .count()
                    > TRAVELLERS);
            await().until(() -> survivor.metric("froggy_programs{state=\"leaving\"}") == 0);
        }
        List<String> everyone = new ArrayList<>(List.of("moved: home"));
        IntStream.range(0, TRAVELLERS).forEach(i -> everyone.add("p" + i + ": home"));
        assertThat(survivor.moods()).containsExactlyInAnyOrderElementsOf(everyone);
    }

    private void moveInOneProgram(String url) throws Exception {
        try (ServerProcess alone = ServerProcess.start(folder)) {
            alone.site().run(program("moved", mood("home"), FOR_EVER));
        }
        for (String expected : List.of("Moved 1 running or stranded programs", "There is nothing to move")) {
            Process move = new ProcessBuilder(
                            ServerProcess.java(), "-jar", ServerProcess.war().toString(), "move", "--database-url", url)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(move.getInputStream().readAllBytes()))
                    .startsWith("Warning: PostgreSQL runs with fsync = off")
                    .contains(expected)
                    .doesNotContain(Postgres.PASSWORD);
            assertThat(move.waitFor()).isZero();
        }
    }

    private static StockTomcat withDataSource(StockTomcat tomcat, String url) throws IOException, URISyntaxException {
        Path driver = Path.of(
                Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Files.copy(driver, Files.createDirectories(tomcat.base().resolve("lib")).resolve("postgresql.jar"));
        Path contexts = Files.createDirectories(tomcat.base().resolve("conf/Catalina/localhost"));
        Files.writeString(contexts.resolve("ROOT.xml"), """
                <Context>
                  <Resource name="jdbc/froggy" type="javax.sql.DataSource" driverClassName="org.postgresql.Driver"
                            url="%s" maxTotal="12" maxWaitMillis="2000" defaultAutoCommit="false"
                            defaultTransactionIsolation="REPEATABLE_READ"/>
                </Context>
                """.formatted(url.replace("&", "&amp;")));
        return tomcat;
    }
}
