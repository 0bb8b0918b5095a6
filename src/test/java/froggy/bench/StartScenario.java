package froggy.bench;

import froggy.testing.Ports;
import java.nio.file.Path;
import java.util.Map;

/** How soon {@code ./froggy} has run a short command, and how soon its server shows a page. */
final class StartScenario implements BenchScenario {

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        Path checkout = fixture.target().getParent();
        String script = checkout.resolve("froggy").toString();
        String example = checkout.resolve("examples/hop.frog").toString();
        int rounds = fixture.size(7, 2);

        // The first runs after a build may prepare what the later ones use.
        fixture.output(script, "run", "--dry-run", example);
        serve(fixture, script);

        Sample dryRun =
                Sample.take(rounds, () -> Stopwatch.time(() -> fixture.output(script, "run", "--dry-run", example)));
        rows.add("run --dry-run", dryRun, Unit.SECONDS);

        Comparison firstPage = new Comparison("First page", Unit.SECONDS, () -> serve(fixture, script));
        for (ReferenceServer server : ReferenceServer.installed(rows)) {
            firstPage.add(server, () -> {
                try (BenchFixture round = fixture.forOneRound()) {
                    return Stopwatch.time(() -> server.start(round));
                }
            });
        }
        firstPage.run(rounds, rows, Map.of("Racket", Target.atMost(1.5)));
    }

    private static double serve(BenchFixture fixture, String script) throws Exception {
        try (BenchFixture round = fixture.forOneRound()) {
            BenchClient client = new BenchClient(Ports.free());
            ProcessBuilder serve = new ProcessBuilder(
                    script,
                    "serve",
                    "--port",
                    "" + client.port(),
                    "--data-dir",
                    round.scratch("data").toString());
            return Stopwatch.time(() -> client.awaitStart(round.serve("serve", serve), "/status.html"));
        }
    }
}
