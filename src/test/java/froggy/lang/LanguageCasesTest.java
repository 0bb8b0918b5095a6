package froggy.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the programs in {@code cases/}, whose README gives the format. */
class LanguageCasesTest {

    static Stream<Path> cases() throws IOException {
        return Files.list(Path.of("src/test/resources/cases"))
                .filter(file -> file.toString().endsWith(".json"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void runsAsTheFileSays(Path file) throws IOException {
        JsonObject expected = parse(Files.readString(file));
        byte[] body = expected.get("program").toString().getBytes(UTF_8);
        Program program = ProgramReader.STANDARD.readBody(body, null).program();

        for (JsonObject sample : expected.getJsonArray("moods").getValuesAs(JsonObject.class)) {
            Moment moment = Interpreter.advance(program, nanos(sample));
            assertThat(moment).as("%s", sample).isInstanceOf(Moment.Asleep.class);
            assertThat(moment.mood()).as("%s", sample).isEqualTo(sample.getString("mood"));
        }

        Moment end = Interpreter.end(program);
        if (expected.containsKey("ends")) {
            JsonObject ends = expected.getJsonObject("ends");
            assertThat(end).isEqualTo(new Moment.Done(ends.getString("mood"), nanos(ends)));
        } else if (expected.containsKey("leaves")) {
            JsonObject leaves = expected.getJsonObject("leaves");
            Moment.Leaving leaving = (Moment.Leaving) end;
            assertThat(leaving.time()).isEqualTo(nanos(leaves));
            assertThat(leaving.to().authority()).isEqualTo(leaves.getString("to"));
            assertThat(parse(Json.write(new Program(program.name(), leaving.mood(), leaving.rest()))))
                    .isEqualTo(leaves.get("sends"));
        } else {
            assertThat(end).isInstanceOf(Moment.Asleep.class);
            assertThat(end.time()).isEqualTo(Nanos.NEVER);
        }
    }

    private static long nanos(JsonObject event) {
        return event.getJsonNumber("at").bigDecimalValue().movePointRight(9).longValueExact();
    }

    private static JsonObject parse(String json) {
        return Json.PROVIDER.createReader(new StringReader(json)).readObject();
    }
}
