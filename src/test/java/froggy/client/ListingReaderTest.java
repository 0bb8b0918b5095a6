package froggy.client;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.json.Json;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListingReaderTest {

    @Test
    void readsAListLongerThanTheParsersOwnLimit() throws IOException {
        String entry = "{\"name\":\"Ada\",\"mood\":\"" + "z".repeat(4000) + "\"}";

        assertThat(read("[" + String.join(",", Collections.nCopies(5000, entry)) + "]", 4096))
                .hasSize(5000);
    }

    @Test
    void skipsOtherFieldsOfAnySize() throws IOException {
        String other = "{\"name\":\"inner\",\"args\":[" + "1,".repeat(100_000) + "9".repeat(100_000) + "]}";

        assertThat(read("[{\"name\":\"Ada\",\"kont\":" + other + ",\"mood\":\"calm\",\"id\":7}]", 100))
                .containsExactly(new ListedProgram("Ada", "calm"));
    }

    @Test
    void shortensTextWhereverItsEscapesFall() throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "7", "u", "\"", "\\", "\n", "é", "🐸");
        List<ListedProgram> programs = Stream.generate(() -> random.ints(random.nextInt(600), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .map(text -> new ListedProgram(text, "🐸".repeat(text.length())))
                .limit(300)
                .toList();

        assertThat(read(Json.write(programs), 150))
                .isEqualTo(programs.stream().map(one -> one.shortened(150)).toList());
    }

    private static List<ListedProgram> read(String json, int maxTextLength) throws IOException {
        List<ListedProgram> programs = new ArrayList<>();
        new ListingReader("json-status.html", maxTextLength).read(new StringReader(json), programs::add);
        return programs;
    }
}
