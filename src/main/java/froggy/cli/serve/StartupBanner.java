package froggy.cli.serve;

import froggy.lang.Exp.Goto;
import froggy.syntax.Hosts;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What {@code serve} says once it is up. */
public record StartupBanner(ServeOptions options, int port, OptionalInt tlsPort) {

    public String statusPage() {
        return statusPage("http", port);
    }

    private String statusPage(String scheme, int onPort) {
        boolean everywhere = address().filter(InetAddress::isAnyLocalAddress).isPresent();
        String authority = new Goto(everywhere ? "localhost" : options.listen, onPort).authority();
        return scheme + "://" + authority + options.contextPath() + "/status.html";
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Froggy is running at " + statusPage());
        tlsPort.ifPresent(secure -> lines.add("It also answers at " + statusPage("https", secure)));
        boolean local = options.listen.equalsIgnoreCase("localhost")
                || address().filter(InetAddress::isLoopbackAddress).isPresent();
        lines.add(
                local
                        ? "Only this machine can reach it. To open it to others, add --listen 0.0.0.0"
                        : "Other machines can reach it, on port " + port + ".");
        return lines;
    }

    private Optional<InetAddress> address() {
        return Hosts.address(options.listen);
    }
}
