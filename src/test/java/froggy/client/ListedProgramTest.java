package froggy.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class ListedProgramTest {

    @Test
    void readsAListLongerThanTheParsersOwnLimit() throws IOException {
        String entry = "{\"name\":\"Ada\",\"mood\":\"" + "z".repeat(4000) + "\"}";
        String json = "[" + String.join(",", Collections.nCopies(5000, entry)) + "]";

        assertThat(ListedProgram.parse(json, "json-status.html").size()).isEqualTo(5000);
    }
}
