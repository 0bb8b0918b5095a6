package froggy.bench;

import froggy.testing.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;

/** How soon {@code ./froggy} has run a short command, and how soon its server shows a page. */
final class StartScenario implements BenchScenario {

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        Path checkout = fixture.target().getParent();
        String script = checkout.resolve("froggy").toString();
        String example = checkout.resolve("examples/hop.frog").toString();
        Path source = Files.writeString(
                fixture.scratch("Empty.java"), "class Empty { public static void main(String[] args) {} }");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        int rounds = fixture.size(7, 2);

        // The first runs after a build may prepare what the later ones use.
        fixture.output(script, "run", "--dry-run", example);
        serve(fixture, script);

        Comparison dryRun = new Comparison(
                "run --dry-run",
                Unit.SECONDS,
                () -> Stopwatch.time(() -> fixture.output(script, "run", "--dry-run", example)));
        dryRun.add(
                "an empty JVM",
                () -> Stopwatch.time(
                        () -> fixture.output(java, "-cp", source.getParent().toString(), "Empty")));
        dryRun.run(rounds, rows, Map.of("an empty JVM", Target.atMost(4)));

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
