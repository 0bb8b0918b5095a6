package froggy.bench;

import froggy.testing.Ports;

/** The reference server, server.rkt. */
final class Racket {
    private Racket() {}

    /** Says so in the table and on the console if it is not. */
    static boolean isInstalled(Rig rig, Report.Section rows) {
        boolean installed = Rig.isInstalled("racket");
        if (!installed) {
            rig.say("racket is not on the PATH, so the comparison with it is skipped");
            rows.skipped("Froggy against Racket", "racket is not installed");
        }
        return installed;
    }

    static Client start(Rig rig) throws Exception {
        Client client = new Client(Ports.free());
        ProcessBuilder builder =
                new ProcessBuilder("racket", rig.resource("server.rkt").toString(), Integer.toString(client.port()));
        client.awaitStart(rig.serve("racket", builder), "/json-status.html");
        return client;
    }
}
