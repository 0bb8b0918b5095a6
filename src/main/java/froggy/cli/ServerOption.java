package froggy.cli;

import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The {@code --server} option. */
final class ServerOption {
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(15);

    @Option(
            names = {"-s", "--server"},
            paramLabel = "URL",
            description = "The server, as a URL or HOST:PORT. The default is " + ServerUrl.DEFAULT)
    private ServerUrl url = ServerUrl.parse(ServerUrl.DEFAULT);

    FroggyClient client() {
        return client(REQUEST_TIMEOUT);
    }

    FroggyClient client(Duration timeout) {
        return new FroggyClient(url, timeout);
    }
}
