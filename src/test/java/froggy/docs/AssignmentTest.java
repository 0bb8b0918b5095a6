package froggy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssignmentTest {

    @Test
    void theExampleSendsTheBodyThatTheHandoutShows(@TempDir Path folder) throws IOException {
        List<Page.CodeBlock> bodies =
                Page.read(Path.of("docs/students/assignment.md")).codeBlocks();
        Path received =
                Files.writeString(folder.resolve("pip.json"), bodies.get(0).code());

        Invocation gotos = Invocation.of("step", "--gotos", received.toString());

        assertThat(gotos.out().lines().findFirst().orElseThrow())
                .isEqualToIgnoringWhitespace(bodies.get(1).code());
    }
}
