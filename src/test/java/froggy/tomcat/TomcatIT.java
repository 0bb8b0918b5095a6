package froggy.tomcat;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.syntax.json.Json;
import froggy.testing.Logins;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.arquillian.container.test.api.ContainerController;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built WAR in real Tomcats, 10.1 and 11, side by side. */
@ArquillianTest
@RunAsClient
class TomcatIT {
    private static final String TEN = "tomcat10";
    private static final String ELEVEN = "tomcat11";
    private static final Map<String, StockTomcat> TOMCATS = new HashMap<>();

    /** It never answers, so the class watch is in the middle of a poll at every undeploy. */
    private static final MockPeer HANGING = new MockPeer((peer, wire) -> {
        peer.take(wire);
        wire.read();
    });

    @ArquillianResource
    private ContainerController containers;

    @ArquillianResource
    private Deployer deployer;

    @Deployment(name = TEN, managed = false, testable = false)
    @TargetsContainer(TEN)
    static WebArchive forTen() {
        return ShrinkWrap.create(ZipImporter.class, "ROOT.war")
                .importFrom(ServerProcess.war().toFile())
                .as(WebArchive.class);
    }

    @Deployment(name = ELEVEN, managed = false, testable = false)
    @TargetsContainer(ELEVEN)
    static WebArchive forEleven() {
        return forTen();
    }

    @AfterAll
    static void stopPeer() throws IOException {
        HANGING.close();
    }

    @BeforeEach
    void startOnce() throws IOException {
        for (String name : List.of(TEN, ELEVEN)) {
            if (!TOMCATS.containsKey(name)) {
                // Arquillian stops them after the last test, so they cannot live in a folder that JUnit deletes.
                Path base = Files.createTempDirectory(ServerProcess.war().getParent(), name + "-base");
                TOMCATS.put(name, StockTomcat.install(name, base));
                TOMCATS.get(name).watch(HANGING.port());
                containers.start(name, TOMCATS.get(name).arquillianConfiguration());
                deployer.deploy(name);
            }
        }
    }

    @Test
    void aProgramHopsBetweenTheTwoAndBack() {
        Site ten = TOMCATS.get(TEN).site("");
        Site eleven = TOMCATS.get(ELEVEN).site("");
        double arrivalsBefore = eleven.metric("froggy_arrivals_total");

        ten.run(program(
                "<Ada>", loop(3, hop(eleven.port()), sleep("0.01"), hop(ten.port())), mood("home"), sleep(999)));

        await().until(() -> ten.moods().contains("<Ada>: home"));
        assertThat(ten.get("status.html").body())
                .contains("&lt;Ada&gt;", "home")
                .doesNotContain("cannot reach");
        assertThat(eleven.moods()).noneMatch(entry -> entry.startsWith("<Ada>"));
        assertThat(eleven.metric("froggy_arrivals_total")).isEqualTo(arrivalsBefore + 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {TEN, ELEVEN})
    void theManagerCanDoAnythingWithoutLosingAProgramOrLeavingALeak(String name) throws IOException {
        StockTomcat tomcat = TOMCATS.get(name);
        Site site = tomcat.site("");

        for (int round = 0; round < 2; round++) {
            exercise(site, "round " + round);
            assertThat(tomcat.manage("reload?path=/")).startsWith("OK");
        }
        assertThat(tomcat.manage("stop?path=/")).startsWith("OK");
        assertThat(tomcat.manage("start?path=/")).startsWith("OK");
        exercise(site, "round 2");
        postManyAtOnce(site);
        await().until(() -> site.get("api/class").body().contains("\"state\":\"up\""));
        assertThat(site.get("class.html").body()).contains("Itself");
        deployer.undeploy(name);

        tomcat.assertNothingIsLeftBehind();
        deployer.deploy(name);
        assertThat(site.moods()).containsOnlyOnce("round 0: back", "round 1: back", "round 2: back");
        assertThat(site.get("class.csv").body()).contains("Itself," + site.base() + ",up,");
    }

    @ParameterizedTest
    @ValueSource(strings = {TEN, ELEVEN})
    void takesAPasswordThatIsNotAsciiInEitherEncoding(String name) {
        Logins.assertAccepted(TOMCATS.get(name).site(""), "zoë", "grün");
    }

    /** Enough at once that Tomcat starts more workers while Froggy is responding. */
    private static void postManyAtOnce(Site site) throws IOException {
        String body = Json.write(program("one of a crowd"));
        List<RawHttp> connections = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            connections.add(RawHttp.to(site.port()).write(RawHttp.post(body.length()) + body.substring(0, 1)));
        }
        for (RawHttp connection : connections) {
            connection.write(body.substring(1));
        }
        for (RawHttp connection : connections) {
            try (connection) {
                assertThat(connection.read().status()).isEqualTo(200);
            }
        }
    }

    /** Uses every part that could leave something behind. */
    private static void exercise(Site site, String name) {
        site.run(program(name, new Exp.Goto("localhost", site.port()), mood("back"), sleep(999)));
        await().until(() -> site.moods().contains(name + ": back"));
        assertThat(site.send("POST", "run.html", new byte[100_000]).statusCode())
                .isEqualTo(400);
        for (String page : List.of("status.html", "new.html", "metrics")) {
            assertThat(site.get(page).statusCode()).isEqualTo(200);
        }
        assertThat(site.get("org/springframework/boot/loader/launch/WarLauncher.class")
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void underAnotherPathItWorksAndSaysThatPeersCannotReachIt() throws IOException {
        StockTomcat tomcat = TOMCATS.get(ELEVEN);
        Site site = tomcat.site("/pond");

        assertThat(tomcat.manage("PUT", "deploy?path=/pond", Files.readAllBytes(ServerProcess.war())))
                .startsWith("OK");

        assertThat(site.run(program("Bob", sleep(999))).getString("url")).startsWith(site.base() + "program.html");
        assertThat(site.moods()).containsExactly("Bob: new");
        assertThat(site.get("status.html").body())
                .contains("Peers cannot reach this server", "ROOT.war", "leave 1 program behind");
        await().until(() -> tomcat.log().contains("Peers cannot reach this server"));
        assertThat(tomcat.manage("undeploy?path=/pond")).startsWith("OK");
        assertThat(tomcat.base().resolve("froggy-data/pond/froggy.db")).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"history=lots=The setting history is wrong", "data-dir=froggy-data/ROOT=Another Froggy server"})
    void aBadContextParameterStopsTheDeploymentAndTheLogSaysWhy(String example) throws IOException {
        String[] parts = example.split("=");
        StockTomcat tomcat = TOMCATS.get(TEN);
        Path context = Files.writeString(
                tomcat.base().resolve("bad.xml"), """
                <Context docBase="%s"><Parameter name="froggy.%s" value="%s" override="false"/></Context>
                """.formatted(ServerProcess.war(), parts[0], parts[1]));

        assertThat(tomcat.manage("deploy?path=/bad&config=" + context.toUri())).startsWith("FAIL");

        await().until(() -> tomcat.log().contains(parts[2]));
        assertThat(tomcat.manage("undeploy?path=/bad")).startsWith("OK");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theTestsKeepJmxOnLoopback() throws IOException {
        String sockets = Files.readString(Path.of("/proc/net/tcp"));
        Path ipv6 = Path.of("/proc/net/tcp6");
        String all = sockets + (Files.exists(ipv6) ? Files.readString(ipv6) : "");

        for (StockTomcat tomcat : TOMCATS.values()) {
            String listening = ".*:%04X 0+:0000 0A .*".formatted(tomcat.jmxPort());
            assertThat(all.lines().filter(line -> line.matches(listening)))
                    .isNotEmpty()
                    .allMatch(line -> line.contains("0100007F:"));
        }
    }
}
