package froggy.course.teams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.client.ServerUrl;
import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import froggy.course.grading.CheckSummary;
import froggy.course.grading.Grade;
import froggy.course.roster.ColumnChoice;
import froggy.course.roster.Roster;
import froggy.server.store.sqlite.SqliteLibrary;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamStoreTest {
    /** 23c9bb8 wrote this, as it checked everyone on the roster beside it. Every release must read it. */
    private static final Path FORMAT_ONE = Path.of("src/test/resources/stores/class-teams-1");

    @TempDir
    private Path folder;

    @Test
    void formatOneOpensWhole() throws Exception {
        Files.copy(FORMAT_ONE.resolve(TeamStore.FILE), folder.resolve(TeamStore.FILE));
        Roster roster = Roster.read(FORMAT_ONE.resolve("roster.csv"), ColumnChoice.AUTOMATIC);
        TeamStore store = new TeamStore(folder);
        List<String> keys = store.keys().stream().map(TeamKeys.Owner::key).toList();

        assertThat(keys).hasSize(10).startsWith("00e58fdcabb69e41a8c8b5d1824ed236");
        assertThat(new TeamKeys(() -> roster, store).all().teams())
                .map(Team::key)
                .isEqualTo(keys);
        assertThat(roster.servers())
                .flatMap(store::checks)
                .map(check -> check.summary().score().map(BigDecimal::toString).orElse("none"))
                .containsExactly("42", "41.2", "23.4", "41.43", "1.8", "40.86", "42", "none");
        PastCheck check = store.checks(roster.servers().get(3)).get(0);
        assertThat(check.seed()).isEqualTo(703828);
        assertThat(check.at()).isBetween("2026-12-25T00:02:00Z", "2026-12-25T00:03:00Z");
        assertThat(store.probes(check))
                .hasSize(97)
                .filteredOn(probe -> probe.verdict() == Verdict.FAILED)
                .singleElement()
                .matches(probe ->
                        probe.stage() == Stage.GOTO && probe.explanation().contains("\"glad\""));
        assertThat(store.wasReached("10.77.0.1 (any port)")).isTrue();
    }

    @Test
    void aLaterFormatIsLeftAlone() throws Exception {
        Path file = folder.resolve(TeamStore.FILE);
        try (Connection db = SqliteLibrary.connect(file);
                Statement statement = db.createStatement()) {
            statement.execute("PRAGMA user_version = 2");
        }
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(new TeamStore(folder)::keys).hasMessageContaining("from a newer Froggy");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void oneServersOldChecksLoseTheirProbesButKeepTheirScores() {
        TeamStore store = new TeamStore(folder);
        ServerUrl quiet = ServerUrl.parse("1");
        ServerUrl eager = ServerUrl.parse("2");
        CheckSummary summary = new CheckSummary(Grade.PASSED, Optional.of(BigDecimal.TEN), BigDecimal.TEN, "");
        List<ProbeReport> probes = List.of(new ProbeReport(Stage.FORMS, "it's a sleep", Verdict.PASSED, "", ""));

        store.addCheck(quiet, Instant.EPOCH, 0, summary, probes);
        for (int seed = 0; seed <= TeamStore.MAX_CHECKS_WITH_PROBES; seed++) {
            store.addCheck(eager, Instant.EPOCH, seed, summary, probes);
        }

        assertThat(store.checks(quiet)).flatMap(store::probes).isEqualTo(probes);
        assertThat(store.checks(eager))
                .filteredOn(check -> store.probes(check).isEmpty())
                .map(PastCheck::seed)
                .containsExactly(0L);
    }
}
