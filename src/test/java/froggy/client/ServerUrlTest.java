package froggy.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerUrlTest {

    @ParameterizedTest
    @CsvSource({
        "8055, http://127.0.0.1:8055/",
        "localhost, http://localhost:8054/",
        "LocalHost:8055, http://localhost:8055/",
        "my_pond:80, http://my_pond/",
        "[::1]:8055/froggy, http://[::1]:8055/froggy/",
        "HTTPS://localhost, https://localhost/",
        "http://localhost:8080/a/é//status.html?tab=history#top, http://localhost:8080/a/%C3%A9/",
        "http://localhost:8054/program.json?id=1, http://localhost:8054/"
    })
    void takesWhatPeopleTypeOrPaste(String typed, String meant) {
        assertThat(ServerUrl.parse(typed)).hasToString(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ftp://localhost", "http://", "me:pw@localhost", "localhost:x", "localhost/a b", "0"})
    void refusesTheRest(String typed) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ServerUrl.parse(typed))
                .withMessageStartingWith("expected ");
    }
}
