package froggy.course.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.course.check.scenario.Scenario;
import froggy.lang.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GotoJudgeTest {
    private static final Program EXPECTED = new Program("Ada", "calm", Scenario.parse("(loop 2 (sleep 1))"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "name":"Ada","mood":"calm"       | 1 1   | none
            "name":"Ada","mood":"calm"       | 2.0   | none
            "name":"Ada","mood":"calm","x":1 | 1 1   | none
            "name":"Ada","mood":"calm"       | 1 0 1 | its JSON does not keep to the protocol: Other servers may refuse a sleep of zero
            "name":"Ada","mood":"calm"       | "2"   | its JSON does not keep to the protocol
            "name":"Ada"                     | 1 1   | it is no longer a valid program
            "name":"Bo","mood":"calm"        | 1 1   | its name is "Bo", not "Ada"
            "name":"Ada","mood":"sour"       | 1 1   | its mood is "sour", not "calm"
            "name":"Ada","mood":"calm"       | 1     | it has the wrong work left
            """, quoteCharacter = '\'')
    void comparesABodyWithTheProgramThatItShouldHold(String fields, String sleeps, String damage) {
        String steps =
                sleeps.replaceAll("\\S+", "{\"ty\":\"sleep\",\"args\":[$0]}").replace(' ', ',');
        String body = """
                {%s,"kont":{"ty":"seq-k","args":[[%s],{"ty":"base-k","args":[]}]}}""".formatted(fields, steps);

        assertThat(GotoJudge.compare(EXPECTED, body.getBytes(UTF_8))
                        .map(GotoJudge.Damage::summary)
                        .orElse("none"))
                .startsWith(damage);
    }
}
