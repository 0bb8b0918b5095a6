package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import froggy.course.check.Check;
import froggy.testing.Ports;
import java.io.IOException;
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

    @TempDir
    private static Path folder;

    private static Invocation mixed;
    private static Invocation perfect;

    @BeforeAll
    static void grade() throws Exception {
        try (StudentServer sound = new StudentServer(Quirk.NONE);
                StudentServer faulty = new StudentServer(Quirk.SLEEPS_MILLISECONDS);
                StudentServer shared = new StudentServer(Quirk.NONE)) {
            Path partners = roster("partners.csv", "name,server\nAl," + shared.url() + "\nBo," + shared.url());
            FutureTask<Invocation> other = new FutureTask<>(() ->
                    Invocation.of("class", partners.toString(), "--time-limit=150", "--callback=" + Ports.free()));
            new Thread(other).start();
            Path all = roster(
                    "mixed.csv",
                    "Name;Server\nZoë;%s\n\"%s\";%s\nDee;%d"
                            .formatted(sound.url(), AWKWARD_NAME, faulty.url(), Ports.free()));
            mixed = Invocation.of(
                    "class",
                    all.toString(),
                    "--time-limit=150",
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
                .containsPattern(
                        "(?m)^Zoë +http://\\S+ +passed +" + Check.titles("").size() + " +0 +0 +0 +returned$")
                .contains(ESCAPED_NAME + "\n  failed: a program is listed while it sleeps")
                .endsWith("1 passed, 1 failed, 0 inconclusive, 1 unreachable.\n");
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
                .endsWith(Check.titles("").toArray(String[]::new));
        assertThat(rows).map(row -> row.getField("name")).containsExactly("Zoë", "'" + ESCAPED_NAME, "Dee");
        assertThat(rows).map(row -> row.getField("result")).containsExactly("passed", "failed", "unreachable");
        assertThat(rows)
                .map(row -> row.getField("ring").split(":")[0])
                .containsExactly("returned", "returned", "skipped");
        assertThat(rows.get(1).getField("a program is listed while it sleeps, and then removed"))
                .isEqualTo("failed");
    }

    @Test
    void aFailedCellOfThePageOpensItsProgram() throws IOException {
        Document page = Jsoup.parse(folder.resolve("out.html"));
        assertThat(page.select("script, [src], [href]")).isEmpty();
        Element row = page.select("tbody tr").get(1);
        assertThat(row.selectFirst("th").text()).startsWith(ESCAPED_NAME);
        String opened = row.selectFirst("td.failed > button").attr("popovertarget");
        assertThat(page.getElementById(opened).text()).contains("(program \"Ada\"", "Expected:");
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
    void aReportNeverOverwritesTheRoster() throws IOException {
        Path roster = roster("precious.csv", "name,server\nAl," + Ports.free());
        Invocation refused = Invocation.of("class", roster.toString(), "--csv=" + folder.resolve("./precious.csv"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(roster).content(UTF_16).startsWith("name,server\nAl,");
    }
}
