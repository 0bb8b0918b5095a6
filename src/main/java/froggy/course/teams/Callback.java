package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.GotoListener;
import froggy.course.travel.Route;
import java.util.Optional;

/**
 * Where the gotos of a check come back to. A check judges their raw bytes, so it needs a port of its own.
 *
 * @param chosen listens on the address in the setting {@code callback}
 * @param publicHost the host in the setting {@code public-url}
 */
record Callback(Optional<GotoListener> chosen, Optional<String> publicHost) {

    /** Empty if that server is on another machine, and no setting says how it could reach this one. */
    Optional<String> hostFor(ServerUrl server) {
        boolean local = Route.isLoopback(server.host());
        return chosen.map(listener -> listener.address().host())
                .or(() -> local ? Optional.of("127.0.0.1") : publicHost)
                .filter(host -> local || !Route.isLoopback(host));
    }

    /** The host and ports that a firewall must let through, in words. */
    String describe(String host) {
        return chosen.map(listener -> listener.address().authority()).orElse(host + " (any port)");
    }
}
