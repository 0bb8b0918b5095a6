package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import froggy.course.check.CheckSettings;
import froggy.course.check.Scoring;
import froggy.testing.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grades a mixed class, and at the same time a class that passes. {@code RingTest} has the ring's cases. */
class ClassCommandTest {
    private static final String AWKWARD_NAME = "=1+1 <script>\u001b[2J";
    private static final String ESCAPED_NAME = "=1+1 <script>\\u001b[2J";

    private static final List<String> TITLES =
            CheckSettings.of(Scoring.STANDARD).titles();

    @TempDir
    private static Path folder;

    private static Invocation mixed;
    private static Invocation perfect;

    @BeforeAll
    static void grade() throws Exception {
        try (StudentServer sound = new StudentServer(Quirk.NONE);
                StudentServer faulty = new StudentServer(Quirk.WRONG_MIME_TYPE);
                StudentServer shared = new StudentServer(Quirk.NONE)) {
            Path partners = roster("partners.csv", "name,server\nAl," + shared.url() + "\nBo," + shared.url());
            FutureTask<Invocation> other = new FutureTask<>(() ->
                    Invocation.of("class", partners.toString(), "--time-limit=150", "--callback=" + Ports.free()));
            new Thread(other).start();
            Path all = roster(
                    "mixed.csv",
                    "Name;Server\nZoë;%s\n\"%s\";%s\nDee;%d\nEve;n/a"
                            .formatted(sound.url(), AWKWARD_NAME, faulty.url(), Ports.free()));
            mixed = Invocation.of(
                    "class",
                    all.toString(),
                    "--time-limit=150",
                    "--seed=7",
                    "--points=10",
                    "--gradebook=" + folder.resolve("gradebook.csv"),
                    "--csv=" + folder.resolve("out.csv"),
                    "--html=" + folder.resolve("out.html"));
            perfect = other.get();
        }
    }

    private static Path roster(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, UTF_16);
    }

    @Test
    void printsATableAndProgress() {
        assertThat(mixed.exitCode()).isEqualTo(1);
        assertThat(mixed.out())
                .containsPattern("(?m)^Zoë +http://\\S+ +passed +" + TITLES.size() + " +0 +0 +0 +returned$")
                .contains(ESCAPED_NAME + "\n  failed: json-status")
                .contains("Eve\n  no server: \"n/a\" stands in place of an address", "--seed 7.")
                .endsWith("1 passed, 1 failed, 0 inconclusive, 1 unreachable, 1 with no server.\n");
        assertThat(mixed.err()).contains("] Dee: unreachable", "[3/3]");
        assertThat(mixed.out() + mixed.err()).doesNotContain("\u001b");
    }

    @Test
    void aSharedServerIsCheckedOnceForAllItsOwners() {
        assertThat(perfect.exitCode()).as(perfect.out()).isZero();
        assertThat(perfect.out()).endsWith("2 passed, 0 failed, 0 inconclusive, 0 unreachable.\n");
        assertThat(perfect.err())
                .contains("Names are from \"name\"", "[1/1] Al & Bo: passed")
                .doesNotContain("line");
    }

    @Test
    void theCsvHasARowForEachServerInRosterOrder() throws IOException {
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve("out.csv"))).stream()
                        .toList();
        assertThat(rows.get(0).getHeader())
                .startsWith("name", "server", "result", "passed", "failed", "inconclusive", "skipped", "ring")
                .endsWith(TITLES.toArray(String[]::new));
        assertThat(rows).map(row -> row.getField("name")).containsExactly("Zoë", "'" + ESCAPED_NAME, "Dee", "Eve");
        assertThat(rows)
                .map(row -> row.getField("result"))
                .containsExactly("passed", "failed", "unreachable", "no server");
        assertThat(rows)
                .map(row -> row.getField("ring").split(":")[0])
                .containsExactly("returned", "returned", "skipped", "skipped");
        assertThat(rows.get(1).getFields().stream().skip(8)).containsOnlyOnce("failed");
    }

    @Test
    void thePageGivesTheFirstProblemAndOpensEachFailure() throws IOException {
        Document page = Jsoup.parse(folder.resolve("out.html"));
        assertThat(page.select("script, [src], [href]")).isEmpty();
        Element row = page.select("tbody tr").get(1);
        assertThat(row.selectFirst("th").text()).startsWith(ESCAPED_NAME);
        String opened = row.selectFirst("button.failed").attr("popovertarget");
        assertThat(page.getElementById(opened).text()).contains("Expected:");
        assertThat(row.selectFirst(".problem").text()).contains("application/json");
    }

    @Test
    void aBadRosterStopsItBeforeAnyReportIsTouched() throws IOException {
        Path bad = roster("bad.csv", "name,server\nAl,\n,1");
        Path old = Files.writeString(folder.resolve("old.csv"), "kept");
        Invocation refused = Invocation.of("class", bad.toString(), "--csv=" + old);
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err())
                .contains(bad + ": no row has a server", bad + ": line 2: \"Al\" has no server", "the name is missing");
        assertThat(old).hasContent("kept");
    }

    @Test
    void theGradebookHasScoresAndNoZeroForAnIncompleteCheck() throws IOException {
        assertThat(Files.readAllLines(folder.resolve("gradebook.csv")))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo("\ufeffName;Froggy check (out of 10);Froggy ring;Froggy notes"),
                        line -> assertThat(line).isEqualTo("Zoë;10;returned;"),
                        line -> assertThat(line).matches("'=1.*;9,\\d+;returned;"),
                        line -> assertThat(line).startsWith("Dee;;skipped;The check is incomplete: no route"),
                        line -> assertThat(line).startsWith("Eve;;;\"No server: "));
    }

    @Test
    void aRunThatFailsLeavesTheEarlierReports() throws IOException {
        Path roster = roster("one.csv", "name,server\nAl," + Ports.free());
        Path old = Files.writeString(folder.resolve("earlier.csv"), "kept");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Invocation failed = Invocation.of(
                    "class", roster.toString(), "--gradebook=" + old, "--callback=" + taken.getLocalPort());
            assertThat(failed.err()).contains("Cannot listen for gotos");
        }
        assertThat(old).hasContent("kept");
    }

    @Test
    void anUnclearRosterNamesItsCandidatesAndTakesAChoice() throws IOException {
        Path roster = roster("unclear.csv", "name,Old server,New server\nAl,127.0.0.1:1,127.0.0.1:" + Ports.free());
        assertThat(Invocation.of("class", roster.toString()).err())
                .contains("2 \"Old server\", 3 \"New server\"; choose one with --server-column");
        assertThat(Invocation.of("class", roster.toString(), "--server-column=new")
                        .err())
                .contains("servers from \"New server\"", "Al: unreachable");
    }

    @Test
    void aReportNeverOverwritesTheRoster() throws IOException {
        Path roster = roster("precious.csv", "name,server\nAl," + Ports.free());
        Invocation refused = Invocation.of("class", roster.toString(), "--csv=" + folder.resolve("./precious.csv"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(roster).content(UTF_16).startsWith("name,server\nAl,");
    }
}
