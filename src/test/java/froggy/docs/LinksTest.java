package froggy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class LinksTest {

    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        SoftAssertions softly = new SoftAssertions();
        for (Path page : pages()) {
            for (URI link : relativeLinks(page)) {
                Path target = target(page, link);
                softly.assertThat(target).as("%s in %s", link, page).exists();
                if (link.getFragment() != null && Files.isRegularFile(target)) {
                    softly.assertThat(Page.read(target).anchors())
                            .as("%s in %s", link, page)
                            .contains(link.getFragment());
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        Path readme = Path.of("README.md");

        assertThat(relativeLinks(readme).stream().map(link -> target(readme, link)))
                .containsAll(
                        pages().stream().filter(page -> !page.equals(readme)).toList());
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<URI> relativeLinks(Path page) throws IOException {
        return Page.read(page).links().stream()
                .map(URI::create)
                .filter(link -> !link.isAbsolute())
                .toList();
    }

    private static Path target(Path page, URI link) {
        return link.getPath().isEmpty()
                ? page
                : page.resolveSibling(link.getPath()).normalize();
    }
}
