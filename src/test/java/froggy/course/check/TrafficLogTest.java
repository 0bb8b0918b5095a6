package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrafficLogTest {
    @Test
    void showsEveryByteAndLetsNoneActOnTheTerminal() {
        byte[] bytes = "a\r\n\u001b[2J \u00ff \u00c3\u00ab".getBytes(ISO_8859_1);

        assertThat(TrafficLog.show("< ", bytes)).isEqualTo("< a\\r\\n\n< \\u001b[2J \\xff ë");
    }
}
