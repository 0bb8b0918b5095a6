package froggy.course.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.client.ServerUrl;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final String PLAIN = "name,server\nZoë Li,localhost:8055\nBo,8056\n";
    private static final List<Roster.Entry> ENTRIES = List.of(
            new Roster.Entry("Zoë Li", ServerUrl.parse("localhost:8055")),
            new Roster.Entry("Bo", ServerUrl.parse("8056")));

    private static Roster parse(String text) throws RosterException {
        return Roster.parse(text.getBytes(UTF_8));
    }

    private static void assertClean(Roster roster) {
        assertThat(roster.entries()).isEqualTo(ENTRIES);
        assertThat(roster.rowsWithoutServer()).isEmpty();
        assertThat(roster.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "sep=;\r\nName;SERVER\r\nZoë Li;localhost:8055\r\n;\r\n\r\nBo;8056",
                "Fall, section 2\n\nid\t Name \tHost\tPort\n1\tZoë\u00a0Li \tlocalhost\t8055.0\n2\tBo\t127.0.0.1\t8,056\n",
                "name,notes,server\r\"Zoë\nLi\",\"a,\n\"\"b\"\"\",localhost:8055\r,a note,\rBo,,8056.0,,\r",
                "name, notes, server\n \"Zoë Li\" , \"a, b\", localhost:8055\nBo, , 8056",
                "name\tnotes\tserver\n\"Zoë Li\"\t\t\"localhost:8055\"\nBo\t\t8056",
                "name,server,host,port\nZoë Li,,localhost:8055,8055\nname,server,host,port\nBo,8056,other,1\n",
                "name,server,port\nZoë Li,http://localhost/status.html,8055\nBo,8056\n"
            })
    void readsWhatSpreadsheetsSave(String text) throws RosterException {
        assertClean(parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAByteOrderMark(String charset) throws RosterException {
        for (String mark : List.of("", "\ufeff")) {
            assertClean(Roster.parse((mark + PLAIN).getBytes(Charset.forName(charset))));
        }
    }

    @Test
    void saysWhenItGuessesACodePage() throws RosterException {
        Roster roster = Roster.parse(PLAIN.getBytes(ISO_8859_1));
        assertThat(roster.entries()).isEqualTo(ENTRIES);
        assertThat(roster.warnings()).singleElement().asString().startsWith("line 2: the text is not UTF-8");
    }

    @Test
    void aLegacyRowDoesNotSpoilTheOthers() throws RosterException {
        String utf8Rows = new String(PLAIN.getBytes(UTF_8), ISO_8859_1);
        assertThat(Roster.parse((utf8Rows + "René,1").getBytes(ISO_8859_1)).entries())
                .map(Roster.Entry::name)
                .containsExactly("Zoë Li", "Bo", "René");
    }

    @Test
    void warnsOfACommaOutsideQuotes() throws RosterException {
        assertThat(parse("name,server\nLi,localhost:8056,late").warnings())
                .singleElement()
                .asString()
                .startsWith("line 2: the row has more cells than the header");
    }

    @Test
    void partnersMayShareAServer() throws RosterException {
        Roster roster = parse("name,host,port\nAl,::1,9\nCy,[::1],10\nBo,[::1],9\n");
        assertThat(roster.entries()).hasSize(3);
        assertThat(roster.servers()).map(ServerUrl::toString).containsExactly("http://[::1]:9/", "http://[::1]:10/");
        assertThat(roster.namesOf(roster.servers().get(0))).containsExactly("Al", "Bo");
        assertThat(roster.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '                                  | the file is empty
            Al,a:1~Bo,b:2                        | expected a header row
            who,mark~Al,1                        | found no column of servers among 1 "who", 2 "mark"; choose one with
            email,server~al@example.edu,1        | found no column of names among 1 "email", 2 "server"
            name,server                          | there are no servers
            name,server~Al,                      | no row has a server. Names are from "name", and servers from "server"
            name,server,Name~Al,1,Bo             | the names could be in the columns 1 "name", 3 "Name"; choose one
            name,Old server,New server~A,a:1,b:2 | the servers could be in the columns 2 "Old server", 3 "New server"
            qui,avec,où~Al,Bo,a:1                | the names could be in the columns 1 "qui", 2 "avec"
            """)
    void namesTheCause(String lines, String message) {
        assertThatThrownBy(() -> parse(lines.replace('~', '\n')))
                .isInstanceOf(RosterException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Al,                   | no address is given
            ,localhost,1          | the name is missing
            Al,a b                | expected an address
            Al,al@example.edu     | expected a server's address but found one with an @
            Al,localhost,80.5     | expected a port from 1 to 65535 but found "80.5"
            Al,localhost,70000    | expected a port
            Al,localhost,TBD      | expected a port
            Al,8054,localhost     | expected a host but found "8054"
            Al,localhost:1,2      | "localhost:1" does not agree with the port 2
            Al,localhost,1,"late  | a quotation mark is never closed
            "Al, Jr,localhost,1   | a quotation mark is never closed
            """)
    void aBadRowHasNoServerAndStopsNoOther(String bad, String reason) throws RosterException {
        for (String last : List.of("\"Li, Cy\",c,3", "Cy,c,3")) {
            Roster roster = parse("title\n\nname,host,port,notes\n\"B\no\",b,2\n" + bad + "\n" + last);
            assertThat(roster.servers()).map(ServerUrl::toString).containsExactly("http://b:2/", "http://c:3/");
            assertThat(roster.rows()).map(Roster.Row::line).containsExactly(4L, 6L, 7L);
            assertThat(roster.rows().get(1).problem()).startsWith(reason);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n/a",
                "N/A",
                "#N/A",
                "NA",
                "n.a.",
                "NaN",
                "nan:8054",
                "None",
                "null",
                "TBD",
                "tba",
                "todo",
                "-",
                "—",
                "?",
                "...",
                "x",
                "0",
                "#REF!",
                "not yet",
                "(none)",
                "http://n/a",
                "host:port",
                "undefined:undefined"
            })
    void aPlaceholderIsNoServer(String placeholder) throws RosterException {
        for (String header : List.of("name,server", "name,host", "Team,Where does it run?")) {
            Roster roster = parse(header + "\nAl," + placeholder + "\nBo,b:2");
            assertThat(roster.servers()).containsExactly(ServerUrl.parse("b:2"));
            assertThat(roster.rows().get(0).problem()).endsWith("stands in place of an address");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,server       | Bo,b:2     | Lovelace, Ada,a:1
            name,server       | Bo,b:2     | Lovelace,Ada,a:1
            name,server       | Bo,b:2     | Lovelace, Ada
            name,server       | Bo,b:2     | Lovelace,Ada,
            name,server       | Bo,b:2     | lovelace, ada
            name,server       | Bo,b:2     | Lovelace, A.K.
            name,server,notes | Bo,b:2,    | lovelace,ada,a:1
            name,id,server    | Bo,12,b:2  | Lovelace, Ada,11,a:1
            name,login,server | Bo,bo1,b:2 | Lovelace, Ada,al1,
            name,host,port    | Bo,b,2     | Lovelace, Ada,a,1
            """)
    void aNameWithACommaDoesNotBecomeAHost(String header, String good, String bad) throws RosterException {
        Roster roster = parse(header + "\n" + good + "\n" + bad);
        assertThat(roster.servers()).containsExactly(ServerUrl.parse("b:2"));
        assertThat(roster.rows().get(1).problem()).contains("a name with a comma in it needs quotation marks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab7",
                "pluto",
                "LAB7",
                "Pluto:8054",
                "Lab.example.edu",
                "nancy",
                "nan.example.edu",
                "Localhost",
                " lab7"
            })
    void aPlainHostIsStillAHost(String host) throws RosterException {
        assertThat(parse("name,server\nAl," + host).servers()).containsExactly(ServerUrl.parse(host));
    }

    @Test
    void takesUpToFiveHundredServers() throws RosterException {
        String full = IntStream.rangeClosed(1, 500).mapToObj(n -> "s," + n).collect(joining("\n", "name,server\n", ""));
        assertThat(parse(full).entries()).hasSize(500);
        assertThatThrownBy(() -> parse(full + "\ns,501")).hasMessage("a roster can have at most 500 servers");
    }

    @Test
    void aNameCannotControlATerminal() throws RosterException {
        assertThat(parse("name,server\nA\u001b[2J,1").entries().get(0).name()).isEqualTo("A\\u001b[2J");
    }

    @Test
    void saysWhyAFileCannotBeRead(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("roster.xlsx");
        assertThatThrownBy(() -> Roster.readBytes(file)).hasMessage("no such file");
        Files.write(file, new byte[] {'P', 'K', 3, 4, 0});
        assertThatThrownBy(() -> Roster.read(file, ColumnChoice.AUTOMATIC))
                .hasMessageStartingWith("this is a workbook");
    }
}
