package froggy.bench;

import froggy.testing.Ports;

/** The reference server, server.rkt. */
final class Racket {
    private Racket() {}

    /** Says so in the table and on the console if it is not. */
    static boolean isInstalled(BenchFixture rig, BenchReport.Section rows) {
        boolean installed = BenchFixture.isInstalled("racket");
        if (!installed) {
            rig.say("racket is not on the PATH, so the comparison with it is skipped");
            rows.skipped("Froggy against Racket", "racket is not installed");
        }
        return installed;
    }

    static BenchClient start(BenchFixture rig) throws Exception {
        BenchClient client = new BenchClient(Ports.free());
        ProcessBuilder builder =
                new ProcessBuilder("racket", rig.resource("server.rkt").toString(), Integer.toString(client.port()));
        client.awaitStart(rig.serve("racket", builder), "/json-status.html");
        return client;
    }
}
