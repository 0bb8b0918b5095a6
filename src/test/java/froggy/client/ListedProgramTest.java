package froggy.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ListedProgramTest {

    @Test
    void readsAListLongerThanTheParsersOwnLimit() throws IOException {
        String entry = "{\"name\":\"Ada\",\"mood\":\"" + "z".repeat(4000) + "\"}";
        String json = "[" + String.join(",", Collections.nCopies(5000, entry)) + "]";
        AtomicInteger count = new AtomicInteger();

        ListedProgram.forEach(new StringReader(json), "json-status.html", program -> count.incrementAndGet());

        assertThat(count).hasValue(5000);
    }
}
