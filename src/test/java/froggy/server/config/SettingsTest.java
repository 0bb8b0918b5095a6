package froggy.server.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsTest {
    private static final Map<String, String> NONE = Map.of();

    @Test
    void webXmlDeclaresEverySettingWithItsDefault() throws IOException {
        String webXml = Files.readString(Path.of("src/main/webapp/WEB-INF/web.xml"));

        Map<String, String> declared = Jsoup.parse(webXml, Parser.xmlParser()).select("context-param").stream()
                .collect(Collectors.toMap(
                        one -> one.select("param-name").text(),
                        one -> one.select("param-value").text()));

        assertThat(declared)
                .isEqualTo(Arrays.stream(Setting.values())
                        .collect(Collectors.toMap(Setting::property, Setting::defaultValue)));
    }

    @ParameterizedTest
    @EnumSource
    void theReferenceHasEverySettingWithItsDefault(Setting setting) throws IOException {
        String value = setting.defaultValue().isEmpty() ? "" : " `" + setting.defaultValue() + "` |";

        assertThat(Files.readString(Path.of("docs/reference/settings.md")))
                .contains("| `" + setting.key() + "` |" + value);
    }

    @Test
    void aPropertyOverridesTheEnvironmentWhichOverridesTheContext() {
        Settings settings = Settings.read(new Settings.Sources(
                Map.of("froggy.history", "1")::get,
                Map.of("FROGGY_HISTORY", "2", "FROGGY_MAX_PROGRAMS", " 2 ", "FROGGY_BODY_TIMEOUT", "")::get,
                Map.of("froggy.history", "3", "froggy.max-programs", "3", "froggy.body-timeout", "0.5")::get));

        assertThat(settings.history()).isEqualTo(1);
        assertThat(settings.maxPrograms()).isEqualTo(2);
        assertThat(settings.bodyTimeout()).isEqualTo(Duration.ofMillis(500));
        assertThat(settings.gotoGiveUp()).isEqualTo(Duration.ofDays(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            port | 65536 | a whole number from 0 to 65535
            max-programs | 1,000 | a whole number from 1 to 2147483647
            max-body-bytes | 99999999999999999999 | a whole number from 1 to 8388608
            history | -1 | a whole number from 0 to 2147483647
            body-timeout | 0 | a number of seconds above zero
            goto-give-up | 1d | a number of seconds above zero
            travellers | often | a number of seconds above zero
            over-limit | wait | one of block, kill-new, kill-old
            public-url | pond:8054 | a URL such as http://pond.example:8054/
            htdocs | no-such-folder | a folder that exists
            goto-allow | pond:8054 | hosts and CIDR ranges such as 10.0.0.0/8, without ports,
            """)
    void namesTheSettingThatIsWrong(String key, String value, String expected) {
        assertThatThrownBy(() ->
                        Settings.read(new Settings.Sources(NONE::get, NONE::get, Map.of("froggy." + key, value)::get)))
                .hasMessage("The setting %s is wrong: expected %s but found \"%s\"", key, expected, value);
    }
}
