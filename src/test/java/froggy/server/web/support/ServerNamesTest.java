package froggy.server.web.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerNamesTest {
    private static final ServerNames NAMES =
            new ServerNames(Optional.of("Lab7.cs.example"), Optional.of("https://Pond.example:8443/frogs/"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost",
                "LOCALHOST.",
                "a.b.localhost",
                "localhost.localdomain",
                "127.0.0.1",
                "192.0.2.7",
                "[::1]",
                "[2001:db8::7]",
                "lab7",
                "lab7.local",
                "lab7.cs.example",
                "pond.example",
                "pond.example."
            })
    void trustsABrowserUnderTheServersOwnNames(String host) {
        assertThat(distrusts(host, Map.of("Origin", "http://" + host + ":8054")))
                .isFalse();
        assertThat(distrusts(host, Map.of("Sec-Fetch-Site", "same-origin"))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "other.invalid",
                "localhost.other.invalid",
                "notlocalhost",
                "127.0.0.1.other.invalid",
                "lab7.other.invalid",
                "lab8.cs.example",
                "lab8.local",
                "pond.example.other.invalid",
                "a.pond.example",
                "pond",
                ""
            })
    void distrustsOnlyABrowserUnderAnyOtherName(String host) {
        assertThat(distrusts(host, Map.of("Origin", "http://" + host + ":8054")))
                .isTrue();
        assertThat(distrusts(host, Map.of("Origin", "null"))).isTrue();
        assertThat(distrusts(host, Map.of("Sec-Fetch-Site", "none"))).isTrue();
        assertThat(distrusts(host, Map.of("Sec-Fetch-Dest", "empty"))).isTrue();
        assertThat(distrusts(host, Map.of("Sec-Fetch-User", "?1"))).isTrue();

        assertThat(distrusts(host, Map.of())).isFalse();
        assertThat(distrusts(host, Map.of("Sec-Fetch-Mode", "cors")))
                .as("Node's fetch")
                .isFalse();
    }

    @Test
    void judgesThePagesNameWhenAProxyHasReplacedTheHost() {
        assertThat(distrusts("127.0.0.1", Map.of("Origin", "https://other.invalid")))
                .isTrue();
        assertThat(distrusts("upstream", Map.of("Origin", "https://pond.example")))
                .isFalse();
    }

    @Test
    void judgesTheHostWhenOriginNamesNoPage() {
        assertThat(distrusts("localhost", Map.of("Origin", "null"))).isFalse();
        assertThat(distrusts("localhost", Map.of("Origin", "moz-extension://abc")))
                .isFalse();
    }

    private static boolean distrusts(String host, Map<String, String> headers) {
        return NAMES.isBrowserUnderUnknownName(host, headers::get);
    }
}
