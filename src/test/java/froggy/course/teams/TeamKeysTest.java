package froggy.course.teams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import froggy.server.store.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeamKeysTest {
    @TempDir
    private Path folder;

    /** As after a restart with this roster. */
    private TeamKeys open(String lines) throws RosterException {
        Roster roster = Roster.parse(lines.replace('~', '\n').getBytes(UTF_8));
        return new TeamKeys(() -> roster, new TeamStore(folder));
    }

    private List<String> keys(String lines) throws RosterException {
        return open(lines).all().teams().stream().map(Team::key).toList();
    }

    /** The last column gives, for each row after the edit, the row whose key it has, or -1 for a new key. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,server~Al,1~Bo,1             | name,server~Cy,3~Bo,1~Al,1            | -1 1 0
            name,server~Al,1~Bo,              | name,server~Al,9~Bo,2                 | 0 1
            name,server~Al,1                  | name,email,server~Al,al@a.example,9   | 0
            name,section,server~Al,S1,1       | name,section,server~Al,S2,1           | 0
            name,server~Al,1~Bo,2             | name,server~Cy,1~Bo,2                 | -1 1
            name,server~Li,1~Li,2             | name,server~Li,2                      | 1
            name,server~Li,1~Li,2             | name,server~Li,9~Li,1                 | 1 0
            name,id,server~Li,11,1~Li,12,2    | name,id,server~Li,12,1~Li,11,2        | 1 0
            name,id,server~Li,11,1~Bo,12,2    | name,id,server~Li,13,3                | -1
            name,id,server~Li,11,~Bo,12,2     | name,id,server~Li,13,~Bo,12,2         | -1 1
            """)
    void aKeyFollowsItsTeamThroughAnEdit(String before, String after, String expected) throws RosterException {
        List<String> old = keys(before);

        assertThat(old).doesNotHaveDuplicates().allMatch(key -> key.matches("[0-9a-f]{32}"));
        assertThat(keys(after)).map(key -> String.valueOf(old.indexOf(key))).containsExactly(expected.split(" "));
    }

    @Test
    void aKeyOpensNothingWhileItsRowIsAway() throws RosterException {
        String key = keys("name,server~Al,1~Bo,2").get(0);

        assertThat(open("name,server~Bo,2").find(key)).isEmpty();
        assertThat(open("name,server~Bo,2~Al,1").find(key))
                .map(team -> team.row().name())
                .contains("Al");
    }

    @Test
    void aReplacedKeyStaysReplaced() throws RosterException {
        String old = keys("name,server~Al,1").get(0);

        String fresh = open("name,server~Al,1").replace(old).orElseThrow().key();

        assertThat(keys("name,server~Al,1")).containsExactly(fresh).doesNotContain(old);
        assertThat(open("name,server~Al,1").replace(old)).isEmpty();
    }

    @Test
    void aDamagedFileGivesOutNoKeyAndIsLeftAlone() throws IOException, RosterException {
        Path file = Files.writeString(folder.resolve(TeamStore.FILE), "This is not a database.".repeat(100));
        TeamKeys keys = open("name,server~Al,1");

        assertThatThrownBy(keys::all).isInstanceOf(StoreException.class).hasMessageContaining(TeamStore.FILE);
        assertThat(file).hasContent("This is not a database.".repeat(100));

        Files.delete(file);
        assertThat(keys.all().teams()).hasSize(1);
    }
}
