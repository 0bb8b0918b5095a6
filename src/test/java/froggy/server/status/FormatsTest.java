package froggy.server.status;

import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FormatsTest {

    @Test
    void givesDurationsInAtMostTwoUnits() {
        assertThat(List.of(0L, 1L, SECOND / 4, 60 * SECOND, 200 * SECOND, 3661 * SECOND, DAY, 800 * DAY, NEVER))
                .map(Formats::duration)
                .containsExactly(
                        "0 s",
                        "0.000000001 s",
                        "0.25 s",
                        "1 min",
                        "3 min 20 s",
                        "1 h 1 min",
                        "1 day",
                        "2 years 70 days",
                        "for ever");
    }

    @Test
    void countsDownInWholeSecondsRoundedUp() {
        assertThat(List.of(0L, SECOND, SECOND + 1, NEVER - 1))
                .map(Formats::countdown)
                .containsExactly("1 s", "1 s", "2 s", "for ever");
    }

    @Test
    void makesUntrustedTextVisibleAndShort() {
        assertThat(List.of("", " \u200b", "a\u202eb\n", "🐸🐸🐸🐸🐸"))
                .map(text -> Formats.label(text, 4))
                .containsExactly("\"\"", "\" \u200b\"", "a\\u202eb\\n", "🐸🐸🐸🐸...");
    }
}
