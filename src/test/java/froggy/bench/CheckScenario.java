package froggy.bench;

import froggy.testing.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How long {@code check} takes over a correct, quick server in Python, and {@code class} over a class of them. */
final class CheckScenario implements BenchScenario {

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        if (!BenchFixture.isInstalled("python3")) {
            rows.skipped("Everything", "python3 is not installed");
            return;
        }
        Path checkout = fixture.target().getParent();
        String script = checkout.resolve("froggy").toString();
        String server = checkout.resolve("src/test/resources/student/server.py").toString();
        int rounds = fixture.size(3, 1);
        int students = fixture.size(60, 3);

        StringBuilder roster = new StringBuilder("name,server\n");
        int port = 0;
        for (int i = 0; i < students; i++) {
            port = Ports.free();
            Process process = fixture.serve("student", new ProcessBuilder("python3", server, "" + port));
            new BenchClient(port).awaitStart(process, "/status.html");
            roster.append("Student %d,127.0.0.1:%d\n".formatted(i, port));
        }
        String url = "127.0.0.1:" + port;
        // The first run after a build prepares what the later ones use.
        fixture.output(script, "check", "--list");

        Sample one = Sample.take(rounds, () -> Stopwatch.time(() -> fixture.output(script, "check", url)));
        rows.add("One server", one, Unit.SECONDS, Target.atMost(25));
        String start = "python3 '" + server + "' $PORT";
        Sample launched =
                Sample.take(rounds, () -> Stopwatch.time(() -> fixture.output(script, "check", "--run", start)));
        rows.add("With --run, and so survival", launched, Unit.SECONDS);

        Path file = Files.writeString(fixture.scratch("roster.csv"), roster);
        double seconds = Stopwatch.time(() -> {
            Process all = fixture.serve("class", new ProcessBuilder(script, "class", file.toString()));
            if (!all.waitFor(20, TimeUnit.MINUTES) || all.exitValue() != 0) {
                throw new IllegalStateException("Not every server passed");
            }
        });
        rows.add("A class of " + students, seconds, Unit.SECONDS, Target.atMost(180));
    }
}
