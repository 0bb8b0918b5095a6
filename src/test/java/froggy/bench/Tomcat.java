package froggy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.testing.Ports;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Froggy in a stock Tomcat, as a process of its own. */
final class Tomcat {
    /** The limit is raised so that it is the heap, if anything, that turns a program away. */
    private static final List<String> USUAL = List.of("-Xmx1g", "-Dfroggy.max-programs=100000000");

    private final BenchFixture rig;
    private final String name;
    private final BenchClient client = new BenchClient(Ports.free());
    private final TomcatBase base;
    private final List<String> jvmOptions = new ArrayList<>(USUAL);
    private Process process;

    /** A setting is given as {@code -Dfroggy.NAME=value}. Nothing runs until {@link #launch}. */
    Tomcat(BenchFixture rig, String name, String... options) throws IOException {
        this.rig = rig;
        this.name = name;
        base = TomcatBase.create(rig, name, client.port());
        jvmOptions.addAll(List.of(options));
        jvmOptions.addAll(Jvm.profilingOptions(rig));
        jvmOptions.addAll(rig.options().jvmOptions());
    }

    static Tomcat start(BenchFixture rig, String name, String... options) throws Exception {
        return new Tomcat(rig, name, options).launch().ready();
    }

    /** Starts the process, or starts it again on the same port and data. */
    Tomcat launch() throws IOException {
        return launch(jvmOptions);
    }

    /** The same, with a recording that takes in the start. */
    Tomcat launchRecording(String phase) throws IOException {
        List<String> options = new ArrayList<>(jvmOptions);
        options.addAll(Jvm.recordingOptions(rig, phase));
        return launch(options);
    }

    private Tomcat launch(List<String> options) throws IOException {
        Path home = TomcatBase.home(rig.target());
        ProcessBuilder builder =
                new ProcessBuilder("sh", home.resolve("bin/catalina.sh").toString(), "run");
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> key.matches("(FROGGY|CATALINA|JAVA|JRE)_.*"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("CATALINA_HOME", home.toString());
        environment.put("CATALINA_BASE", base.folder().toString());
        environment.put("CATALINA_OPTS", options.stream().map(Tomcat::quoted).collect(Collectors.joining(" ")));
        process = rig.serve(name, builder);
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
        return new Jvm(rig, name, process.toHandle());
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
