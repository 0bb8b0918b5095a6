package froggy.bench;

import froggy.testing.Ports;
import java.util.ArrayList;
import java.util.List;

/** The plain servers that Froggy is compared with. They store nothing. */
enum ReferenceServer {
    NODE("Node", "node", "server.js"),
    RACKET("Racket", "racket", "server.rkt");

    private final String label;
    private final String command;
    private final String script;

    ReferenceServer(String label, String command, String script) {
        this.label = label;
        this.command = command;
        this.script = script;
    }

    /** The others get a row that says that they are missing. */
    static List<ReferenceServer> installed(BenchReport.Section rows) {
        List<ReferenceServer> installed = new ArrayList<>();
        for (ReferenceServer server : values()) {
            if (BenchFixture.isInstalled(server.command)) {
                installed.add(server);
            } else {
                rows.skipped(server.label, server.command + " is not installed");
            }
        }
        return installed;
    }

    BenchClient start(BenchFixture fixture) throws Exception {
        BenchClient client = new BenchClient(Ports.free());
        ProcessBuilder builder =
                new ProcessBuilder(command, fixture.resource(script).toString(), Integer.toString(client.port()));
        client.awaitStart(fixture.serve(command, builder), "/json-status.html");
        return client;
    }

    @Override
    public String toString() {
        return label;
    }
}
