package froggy.tomcat;

import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.Ports;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;

/** A Tomcat as it is shipped, but for its ports, which are free ones on loopback, and two users. */
record StockTomcat(String name, Path base, int port, int jmxPort) {
    private static final String USER = "keeper";
    private static final String PASSWORD = "lily-pad";
    private static final String JAVA_OPTIONS = String.join(
            " ",
            "-Xmx256m -XX:TieredStopAtLevel=1",
            // Arquillian opens JMX without a password.
            "-Dcom.sun.management.jmxremote.host=127.0.0.1 -Djava.rmi.server.hostname=127.0.0.1",
            // What catalina.sh passes, so that Tomcat can look for leaks.
            "--add-opens=java.base/java.lang=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
            "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED");

    static StockTomcat install(String name, Path base) throws IOException {
        StockTomcat tomcat = new StockTomcat(name, base, Ports.free(), Ports.free());
        copy(tomcat.home().resolve("conf"), base.resolve("conf"));
        copy(tomcat.home().resolve("webapps"), base.resolve("webapps"));
        Files.createDirectories(base.resolve("temp"));
        Path serverXml = base.resolve("conf/server.xml");
        Files.writeString(
                serverXml,
                Files.readString(serverXml)
                        .replace("port=\"8005\"", "port=\"-1\"")
                        .replace("port=\"8080\"", "address=\"127.0.0.1\" port=\"" + tomcat.port + "\""));
        Files.writeString(base.resolve("conf/tomcat-users.xml"), """
                <tomcat-users>
                  <user username="%s" password="%s" roles="manager-script"/>
                  <user username="zoë" password="grün" roles="froggy-admin"/>
                </tomcat-users>
                """.formatted(USER, PASSWORD));
        return tomcat;
    }

    /** Sets {@code roster} to a file that names this Tomcat and one other server. Call it before the start. */
    void watch(int otherPort) throws IOException {
        Files.writeString(base.resolve("roster.csv"), "name,server\nItself," + port + "\nOther," + otherPort + "\n");
        Files.writeString(
                base.resolve("conf/catalina.properties"), "\nfroggy.roster=roster.csv\n", StandardOpenOption.APPEND);
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }

    private Path home() {
        return Path.of(System.getProperty("test." + name));
    }

    Map<String, String> arquillianConfiguration() {
        return Map.of(
                "catalinaHome",
                home().toString(),
                "catalinaBase",
                base.toString(),
                "javaHome",
                System.getProperty("java.home"),
                "javaVmArguments",
                JAVA_OPTIONS,
                "bindAddress",
                "127.0.0.1",
                "bindHttpPort",
                Integer.toString(port),
                "jmxPort",
                Integer.toString(jmxPort),
                "user",
                USER,
                "pass",
                PASSWORD,
                "outputToConsole",
                "false");
    }

    /** Starts it as an administrator would, with the WAR as ROOT.war. */
    Process launch(Map<String, String> environment) throws IOException {
        Files.copy(ServerProcess.war(), base.resolve("webapps/ROOT.war"));
        Files.createDirectories(base.resolve("logs"));
        ProcessBuilder script = new ProcessBuilder(
                        "sh", home().resolve("bin/catalina.sh").toString(), "run")
                .redirectErrorStream(true)
                .redirectOutput(base.resolve("logs/console.log").toFile());
        script.environment().putAll(environment);
        script.environment().put("CATALINA_BASE", base.toString());
        script.environment().put("JAVA_HOME", System.getProperty("java.home"));
        script.environment().put("CATALINA_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1");
        return script.start();
    }

    /** Call it once the application is undeployed. */
    void assertNothingIsLeftBehind() throws IOException {
        await().until(() -> {
            collectGarbage();
            return manage("findleaks?statusLine=true").equals("OK - No memory leaks found");
        });
        assertThat(manage("threaddump")).doesNotContain("froggy", "requester");
        assertThat(log()).doesNotContain("memory leak", "failed to unregister", "failed to stop");
        assertThat(base.resolve("temp")).isEmptyDirectory();
    }

    /**
     * The manager's own collection runs inside a request. Tomcat's compiled code on that stack may have SecurityFilter
     * inlined, and then keeps its loader for just that long.
     */
    private void collectGarbage() throws IOException, InterruptedException {
        ProcessHandle jvm = ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().commandLine().orElse("").contains("-Dcatalina.base=" + base))
                .findFirst()
                .orElseThrow();
        new ProcessBuilder(Path.of(ServerProcess.java()).resolveSibling("jcmd").toString(), "" + jvm.pid(), "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    Site site(String contextPath) {
        return Site.at(port, contextPath);
    }

    /** Gives the manager a command, and returns what it says. */
    String manage(String command) {
        return manage("GET", command, new byte[0]);
    }

    String manage(String method, String command, byte[] body) {
        String login = "Basic " + Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(UTF_8));
        return site("/manager/text")
                .send(method, command, body, "Authorization", login)
                .body()
                .strip();
    }

    /** Everything but the access log. */
    String log() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.list(base.resolve("logs"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".log")).toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }
}
