package froggy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.testing.Ports;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Froggy in a stock Tomcat, as a process of its own. */
final class Tomcat {
    /** The limit is raised so that it is the heap, if anything, that turns a program away. */
    private static final List<String> USUAL = List.of("-Xmx1g", "-Dfroggy.max-programs=100000000");

    private final BenchFixture fixture;
    private final String name;
    private final BenchClient client = new BenchClient(Ports.free());
    private final TomcatBase base;
    private final List<String> jvmOptions = new ArrayList<>(USUAL);
    private final Map<String, String> variables = new HashMap<>();
    private Process process;

    /** A setting is given as {@code -Dfroggy.NAME=value}. Nothing runs until {@link #launch}. */
    Tomcat(BenchFixture fixture, String name, String... options) throws IOException {
        this(fixture, name, fixture.target().resolve("froggy.war"), options);
    }

    private Tomcat(BenchFixture fixture, String name, Path war, String... options) throws IOException {
        this.fixture = fixture;
        this.name = name;
        base = TomcatBase.create(fixture, name, client.port(), war);
        jvmOptions.addAll(List.of(options));
        jvmOptions.addAll(Jvm.profilingOptions(fixture));
        jvmOptions.addAll(fixture.options().jvmOptions());
    }

    static Tomcat start(BenchFixture fixture, String name, String... options) throws Exception {
        return new Tomcat(fixture, name, options).launch().ready();
    }

    /** With the WAR that {@code --against} names. */
    static Tomcat startEarlier(BenchFixture fixture, String name, String... options) throws Exception {
        return new Tomcat(fixture, name, fixture.options().earlierWar().orElseThrow(), options)
                .launch()
                .ready();
    }

    Tomcat withVariable(String variable, String value) {
        variables.put(variable, value);
        return this;
    }

    /** Starts the process, or starts it again on the same port and data. */
    Tomcat launch() throws IOException {
        return launch(jvmOptions);
    }

    /** The same, with a recording that takes in the start. */
    Tomcat launchRecording(String phase) throws IOException {
        List<String> options = new ArrayList<>(jvmOptions);
        options.addAll(Jvm.recordingOptions(fixture, phase));
        return launch(options);
    }

    private Tomcat launch(List<String> options) throws IOException {
        Path home = TomcatBase.home(fixture.target());
        ProcessBuilder builder =
                new ProcessBuilder("sh", home.resolve("bin/catalina.sh").toString(), "run");
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> key.matches("(FROGGY|CATALINA|JAVA|JRE)_.*"));
        environment.putAll(variables);
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("CATALINA_HOME", home.toString());
        environment.put("CATALINA_BASE", base.folder().toString());
        environment.put("CATALINA_OPTS", options.stream().map(Tomcat::quoted).collect(Collectors.joining(" ")));
        process = fixture.serve(name, builder);
        return this;
    }

    /** catalina.sh passes its options through eval. */
    private static String quoted(String option) {
        return "'" + option.replace("'", "'\\''") + "'";
    }

    Tomcat ready() throws Exception {
        client.awaitStart(process, "/health");
        return this;
    }

    BenchClient client() {
        return client;
    }

    Jvm jvm() {
        return new Jvm(fixture, name, process.toHandle());
    }

    void kill() {
        BenchFixture.kill(process);
    }

    /** The Authorization header of a user who may use the manager and administer Froggy. */
    String authorization() {
        byte[] login = (TomcatBase.MANAGER_USER + ":" + base.managerPassword()).getBytes(UTF_8);
        return "Basic " + Base64.getEncoder().encodeToString(login);
    }

    void undeploy() throws IOException {
        HttpURLConnection request = client.open("/manager/text/undeploy?path=/");
        request.setRequestProperty("Authorization", authorization());
        String answer = BenchClient.text(request);
        if (!answer.startsWith("OK")) {
            throw new IOException("The manager answered " + answer);
        }
    }
}
