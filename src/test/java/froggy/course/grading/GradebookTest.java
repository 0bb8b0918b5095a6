package froggy.course.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GradebookTest {
    private static List<String> lines(String roster) throws RosterException {
        Gradebook.Column score = new Gradebook.Column(
                "score",
                Optional.of(BigDecimal.TEN),
                server -> server.port() == 1 ? Mark.of(new BigDecimal("7.50")) : Mark.none("Too slow"));
        Gradebook.Column ring = new Gradebook.Column("ring", Optional.empty(), server -> Mark.word("lost"));
        return new Gradebook(Roster.parse(roster.getBytes(UTF_8)), List.of(score, ring))
                .csv()
                .lines()
                .toList();
    }

    @Test
    void aCanvasRosterGivesAFileThatChangesNoOtherGrade() throws RosterException {
        assertThat(lines("""
                "Student",ID,SIS User ID,SIS Login ID,Server,Section,Notes,Hops (501),Final Score
                    Points Possible,,,,,,,10.00,(read only)
                "Aulne, Zoé",11,007,zoe,a:1,S1,late,9.00,90
                "Birch,  Bo",12,008,bo,b:2,S1,,8.00,80
                "Cedar, Cy",13,009,cy,,S2,,7.00,70
                "Student, Test",99,,,,S1,,,
                """))
                .containsExactly(
                        "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Froggy score,Froggy ring,Froggy notes",
                        "    Points Possible,,,,,10,(read only),(read only)",
                        "\"Aulne, Zoé\",11,007,zoe,S1,7.5,lost,",
                        "\"Birch,  Bo\",12,008,bo,S1,,lost,Too slow.",
                        "\"Cedar, Cy\",13,009,cy,S2,,,No server: no address is given.");
    }

    @Test
    void canvasGetsItsOwnColumnsBackAfterTheyWereMoved() throws RosterException {
        assertThat(lines("section,Server,student,Email,id\nS1,a:1,\"Li, Bo\",bo@example.edu,11"))
                .isEqualTo(lines("LastName,FirstName,ID,Section,Server\nLi,Bo,11,S1,a:1"))
                .containsExactly(
                        "\ufeffStudent,ID,Section,Froggy score,Froggy ring,Froggy notes",
                        "    Points Possible,,,10,(read only),(read only)",
                        "\"Li, Bo\",11,S1,7.5,lost,");
    }

    @Test
    void aRosterWithSemicolonsGetsThemBackWithDecimalCommas() throws RosterException {
        assertThat(lines("Name;Email;Lunch;Server\nZoé;z@example.edu;soup;a:1\n=1+1;;;a:1"))
                .containsExactly(
                        "\ufeffName;Email;Froggy score;Froggy ring;Froggy notes",
                        "Zoé;z@example.edu;7,5;lost;",
                        "'=1+1;;7,5;lost;");
    }
}
