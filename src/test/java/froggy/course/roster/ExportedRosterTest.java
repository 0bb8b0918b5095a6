package froggy.course.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.client.ServerUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rosters in the shapes that Canvas, Moodle, GitHub Classroom and forms export. */
class ExportedRosterTest {
    private static final ServerUrl SERVER = ServerUrl.parse("127.0.0.1:8055");
    private static final String TWO_OF_EACH = "Partner 1 name,Partner 2 name,Old server,New server\nAl,Bo,a:1,8055";

    private static Roster parse(String text) throws RosterException {
        return Roster.parse(text.getBytes(UTF_8));
    }

    @Test
    void canvas() throws RosterException {
        Roster roster = parse("""
                Student,ID,SIS User ID,SIS Login ID,Section,Server,Hops (501),Server name (502)
                ,,,,,,Manual Posting,
                    Points Possible,,,,,,10.00,5.00
                "Alder, Team",11,007,alder,S1,127.0.0.1:8055,,4.00
                "Student, Test",99,,,S1,,,
                """);
        assertThat(roster.rows()).hasSize(1);
        assertThat(roster.entries()).containsExactly(new Roster.Entry("Alder, Team", SERVER));
        assertThat(roster.rows().get(0).identity()).containsExactly("Alder, Team", "11", "007", "alder", "S1");
        assertThat(roster.columns().fromCanvas()).isTrue();
        assertThat(roster.columns().description()).isEqualTo("Names are from \"Student\", and servers from \"Server\"");
        assertThat(roster.warnings()).isEmpty();
    }

    @Test
    void aFormThatWasAnsweredTwice() throws RosterException {
        Roster roster = parse("""
                Timestamp,Email Address,Team name,What is the address of your server? (host:port)
                3/9/2026 9:14:02,al@example.edu,Alder,127.0.0.1:8054
                3/9/2026 9:15:00,cy@example.edu,Cedar,
                3/9/2026 9:16:00,bo@example.edu,alder,127.0.0.1:8055
                """);
        assertThat(roster.entries()).map(Roster.Entry::name).containsExactly("Alder", "alder");
        assertThat(roster.rowsWithoutServer())
                .map(Roster.Row::whyNoServer)
                .containsExactly("line 3: \"Cedar\" has no server: no address is given");
        assertThat(roster.warnings())
                .singleElement()
                .asString()
                .startsWith("line 4: this is a later row for \"alder\"");
    }

    @Test
    void twoStudentsMayHaveOneName() throws RosterException {
        assertThat(parse("name,id,server\nLi,1,8055\nLi,2,8056").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            First name,Last name,ID number,Server~Team,Alder,11,127.0.0.1:8055~Overall average,,,  | Team Alder | First name;Last name;ID number
            identifier,github_username,github_id,name,server~Birch,team-birch,12,,127.0.0.1:8055   | Birch      | identifier;github_username;github_id;name
            LastName,FirstName,ID,Section,Server (7),URL~Li,Bo,1,S1,10.00,http://127.0.0.1:8055/   | Bo Li      | LastName;FirstName;ID;Section
            Timestamp,Team name,Repository URL,Server URL~9:14,Elm,https://git.example/e,127.0.0.1:8055 | Elm   | Team name
            ID,Start time,Name,Your team's name,IP address,Which port?~1,9:14,,Fir,127.0.0.1,8055  | Fir        | ID;Name;Your team's name
            Horodateur;Équipe;Serveur~09/03/2026 9:14:02;Hêtre;127.0.0.1:8055                      | Hêtre      | Équipe
            Team,Is your server ready?,Server grade,Where?~Oak,yes,95,127.0.0.1:8055~Total,,95,    | Oak        | Team
            First name,Last name,Group,Server port~Bo,Li,A,8055                                    | Bo Li      | First name;Last name;Group
            name,server~---,---~Median,127.0.0.1:8055~Total,1                                        | Median     | name
            """)
    void findsTheColumns(String lines, String name, String identifying) throws RosterException {
        Roster roster = parse(lines.replace('~', '\n'));
        assertThat(roster.rows()).hasSize(1);
        assertThat(roster.entries()).containsExactly(new Roster.Entry(name, SERVER));
        assertThat(roster.columns().identifying()).containsExactly(identifying.split(";"));
    }

    @Test
    void saysEveryColumnThatGaveAName() throws RosterException {
        assertThat(parse("identifier,name,host,port\nBirch,,a,1\nc12,Cy,b,2")
                        .columns()
                        .description())
                .isEqualTo("Names are from \"name\" or else \"identifier\", and servers from \"host\" and \"port\"");
    }

    @ParameterizedTest
    @CsvSource({"2,4", "partner 2 NAME,New server", "ner 2,new"})
    void theUserChooses(String name, String server) throws RosterException {
        assertThat(Roster.parse(TWO_OF_EACH.getBytes(UTF_8), new ColumnChoice(name, server))
                        .entries())
                .containsExactly(new Roster.Entry("Bo", SERVER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | server | the servers could be in the columns 3 "Old server", 4 "New server"
            9 | 4      | expected name-column to be one of 1 "Partner 1 name", 2 "Partner 2 name"
            """)
    void aBadChoiceListsTheColumns(String name, String server, String message) {
        assertThatThrownBy(() -> Roster.parse(TWO_OF_EACH.getBytes(UTF_8), new ColumnChoice(name, server)))
                .hasMessageStartingWith(message);
    }
}
