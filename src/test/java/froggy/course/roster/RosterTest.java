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
        assertThat(parse(text)).isEqualTo(new Roster(ENTRIES, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAByteOrderMark(String charset) throws RosterException {
        for (String mark : List.of("", "\ufeff")) {
            assertThat(Roster.parse((mark + PLAIN).getBytes(Charset.forName(charset))))
                    .isEqualTo(new Roster(ENTRIES, List.of()));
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
        assertThat(parse("name,server\nLi, Bo,8056").warnings())
                .singleElement()
                .asString()
                .startsWith("line 2: the row has more cells than the header");
    }

    @Test
    void partnersMayShareAServer() throws RosterException {
        Roster roster = parse("name,host,port\nAl,::1,9\nAl,[::1],10\nBo,[::1],9\n");
        assertThat(roster.entries()).hasSize(3);
        assertThat(roster.servers()).map(ServerUrl::toString).containsExactly("http://[::1]:9/", "http://[::1]:10/");
        assertThat(roster.warnings()).containsExactly("line 4: http://[::1]:9/ is also on line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '                                    | the file is empty
            who,where~Al,1                         | expected a header row
            name,server                            | there are no servers
            name,server,Name~Al,1,Bo               | line 1: two columns are called name
            title~~name,server~"A~l",1~Bo,         | line 6: "Bo" has no server
            name,server~,1                         | line 2: the name is missing
            name,server~Al,a b                     | line 2: expected an address
            name,host,port~Al,localhost,80.5       | line 2: expected a port from 1 to 65535 but found "80.5"
            name,host,port~Al,localhost,70000      | line 2: expected a port
            name,host,port~Al,8054,localhost       | line 2: expected a host but found "8054"
            name,host,port~Al,localhost:1,2        | line 2: "localhost:1" does not agree with the port 2
            name,server,notes~Al,1,"late~Bo,2,fine | line 2: a quotation mark is never closed
            """)
    void namesTheCause(String lines, String message) {
        assertThatThrownBy(() -> parse(lines.replace('~', '\n')))
                .isInstanceOf(RosterException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void namesEveryBadRow() {
        assertThatThrownBy(() -> parse("name,server\nAl,\nBo,1\n,2\n"))
                .hasMessage("line 2: \"Al\" has no server\nline 4: the name is missing");
    }

    @Test
    void takesUpToFiveHundredServers() throws RosterException {
        String full = IntStream.rangeClosed(1, 500).mapToObj(n -> "s," + n).collect(joining("\n", "name,server\n", ""));
        assertThat(parse(full).entries()).hasSize(500);
        assertThatThrownBy(() -> parse(full + "\ns,501")).hasMessage("line 502: a roster can have at most 500 servers");
    }

    @Test
    void aNameCannotControlATerminal() throws RosterException {
        assertThat(parse("name,server\nA\u001b[2J,1").entries().get(0).name()).isEqualTo("A\\u001b[2J");
    }

    @Test
    void saysWhyAFileCannotBeRead(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("roster.xlsx");
        assertThatThrownBy(() -> Roster.read(file)).hasMessage("no such file");
        Files.write(file, new byte[] {'P', 'K', 3, 4, 0});
        assertThatThrownBy(() -> Roster.read(file)).hasMessageStartingWith("this is a workbook");
    }
}
