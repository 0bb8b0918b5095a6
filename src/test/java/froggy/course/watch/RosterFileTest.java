package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.course.roster.ColumnChoice;
import froggy.course.roster.Roster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterFileTest {
    @TempDir
    private Path folder;

    private RosterFile open(String name) {
        return new RosterFile(folder.resolve(name), ColumnChoice.AUTOMATIC, folder.resolve("data"));
    }

    private void write(String text) throws IOException {
        Files.writeString(folder.resolve("roster.csv"), text);
    }

    private void assertThatARestartKeeps(String name, String problem) {
        RosterFile.Version version = open("roster.csv").reread();
        assertThat(version.roster().entries()).map(Roster.Entry::name).containsExactly(name);
        assertThat(version.notices()).singleElement().asString().contains("the last good one is kept: " + problem);
    }

    @Test
    void theLastGoodRosterOutlivesARestart() throws IOException {
        write("name,server\nAda,8055");
        RosterFile file = open("roster.csv");
        write("name,server\nBob,8055");
        file.reread();
        file.reread();

        write("");
        assertThatARestartKeeps("Bob", "the file is empty");
        Files.delete(folder.resolve("roster.csv"));
        assertThatARestartKeeps("Bob", "no such file");
        assertThatThrownBy(() -> open("rooster.csv")).hasMessageContaining("there is no file");
    }

    @Test
    void aCopyThatCouldNotBeWrittenIsWrittenLater() throws IOException {
        Path inTheWay = Files.createFile(folder.resolve("data"));
        write("name,server\nAda,8055");
        RosterFile file = open("roster.csv");
        assertThat(file.reread().roster().rows()).hasSize(1);

        Files.delete(inTheWay);
        file.reread();

        write("");
        assertThatARestartKeeps("Ada", "the file is empty");
    }
}
