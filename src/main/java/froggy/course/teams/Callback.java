package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.GotoListener;
import froggy.course.travel.Route;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where the gotos of a check come back to. A check judges their raw bytes, so it needs a port of its own.
 *
 * @param chosen listens on the address in the setting {@code callback}
 * @param home the address that travellers come home to, once that is known
 */
record Callback(Optional<GotoListener> chosen, Supplier<Optional<ServerUrl>> home) {

    /** Empty if that server is on another machine, and no setting says how it could reach this one. */
    Optional<String> hostFor(ServerUrl server) {
        boolean local = Route.isLoopback(server.host());
        return chosen.map(listener -> listener.address().host())
                .or(() -> local
                        ? Optional.of("127.0.0.1")
                        : home.get().map(url -> url.asGoto().host()))
                .filter(host -> local || !Route.isLoopback(host));
    }

    /** The host and ports that a firewall must let through, in words. */
    String describe(String host) {
        return chosen.map(listener -> listener.address().authority()).orElse(host + " (any port)");
    }
}
