package froggy.bench;

import froggy.client.ServerUrl;
import froggy.course.grading.RingServer;
import froggy.course.watch.TermRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The instructor's server in a 128 MB heap, after ten weeks of 60 servers with a traveller a minute each. */
final class TermScenario implements BenchScenario {
    private static final int SERVERS = 60;

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        List<ServerUrl> servers = new ArrayList<>();
        for (int i = 0; i < SERVERS; i++) {
            servers.add(fixture.own(new RingServer(RingServer.Kind.SOUND)).url());
        }
        Path roster = Files.writeString(
                fixture.scratch("roster.csv"),
                servers.stream()
                        .map(server -> "Team " + server.port() + "," + server)
                        .collect(Collectors.joining("\n", "name,server\n", "\n")));
        Instant end = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        Path data = fixture.scratch("term");
        TermRecord term = new TermRecord(data, servers, end.minus(Duration.ofDays(fixture.size(70, 3))), end);
        Tomcat tomcat = new Tomcat(
                fixture,
                "froggy",
                "-Xmx128m",
                "-Dfroggy.roster=" + roster,
                "-Dfroggy.data-dir=" + data,
                "-Dfroggy.travellers=60");

        term.writeStatesAsText();
        rows.add(
                "First start, which migrates the text record",
                Stopwatch.time(() -> tomcat.launch().ready()),
                Unit.SECONDS);
        tomcat.kill();
        fixture.say("adding the travellers");
        term.addTravellers();
        rows.add("Start", Stopwatch.time(() -> tomcat.launch().ready()), Unit.SECONDS);

        BenchClient client = tomcat.client();
        String now = "/api/class?from=" + end;
        Stopwatch.await(
                "a traveller to return",
                () -> BenchClient.text(client.open(now)).contains("\"returned\":1"));
        String weekend = "?from=" + end.minus(Duration.ofHours(63)) + "&to=" + end.minus(Duration.ofHours(1));
        int rounds = fixture.size(20, 3);
        rows.add("class.html", Sample.take(rounds, () -> client.fetch("/class.html")), Unit.SECONDS, Target.under(0.5));
        rows.add(
                "class.html, one weekend",
                Sample.take(rounds, () -> client.fetch("/class.html" + weekend)),
                Unit.SECONDS);
        rows.add("One server's faults", client.fetch("/travellers.html?server=" + servers.get(0)), Unit.SECONDS);
        rows.add("class.csv", client.fetch("/class.csv"), Unit.SECONDS);
        rows.add("Live heap", tomcat.jvm().liveHeap(), Unit.MEBIBYTES);
        rows.add("The record on disk", Files.size(data.resolve("class-record/class.db")), Unit.MEBIBYTES);
    }
}
