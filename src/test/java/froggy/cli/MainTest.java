package froggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {

    @Test
    void everyCommandHasHelpAndAVersion() {
        assertThat(Invocation.of("--help").out()).contains("Usage: froggy", "run", "status");
        assertThat(Invocation.of("run", "--help").out()).contains("Usage: froggy run", "--dry-run", "--server=URL");
        assertThat(Invocation.of("status", "--version")).isEqualTo(Invocation.success("Froggy (not packaged)"));
    }

    @Test
    void noCommandIsWrongUsageAndListsTheCommands() {
        assertThat(Invocation.of())
                .isEqualTo(new Invocation(2, "", Invocation.of("--help").out()));
    }

    @Test
    void wrongUsageNeverRepeatsAPassword() {
        assertThat(Invocation.of("move", "jdbc:postgresql://h/d?user=u;password=it's SECRET")
                        .err())
                .startsWith("Unmatched argument at index 1: 'jdbc:postgresql://h/d?user=u;password=...'\n");
        assertThat(Invocation.of("move", "--database-ur", "postgres://u:SECRET@h/d")
                        .err())
                .contains("postgres://u:...")
                .doesNotContain("SECRET");
    }

    @Test
    void wrongUsageSaysWhatIsWrongAndWhereHelpIs() {
        assertThat(Invocation.of("run"))
                .isEqualTo(new Invocation(2, "", "Missing required parameter: 'FILE'\nSee froggy run --help.\n"));
        assertThat(Invocation.of("statsu").err()).contains("Did you mean: froggy status");
        assertThat(Invocation.of("status", "--server", "localhost:99999").err())
                .startsWith("Invalid value for option '--server': expected a port from 1 to 65535 but found 99999\n");
    }
}
