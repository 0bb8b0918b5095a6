package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.syntax.Hosts;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeAddressTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
                                       , 0.0.0.0,   http://127.0.0.1:9000/
                                       , ::1,       http://[0:0:0:0:0:0:0:1]:9000/
                                       , 192.0.2.7, http://192.0.2.7:9000/
            http://pond.example/froggy/, 0.0.0.0,   http://pond.example/
            https://pond.example/      , 0.0.0.0,   http://pond.example:9000/
            """)
    void isPlainHttpAtThePublicUrlOrElseWhereTheServerListens(String publicUrl, String listen, String home) {
        InetSocketAddress socket = new InetSocketAddress(Hosts.address(listen).orElseThrow(), 9000);

        assertThat(HomeAddress.choose(Optional.ofNullable(publicUrl).map(ServerUrl::parse), Optional.of(socket)))
                .contains(ServerUrl.parse(home));
    }
}
