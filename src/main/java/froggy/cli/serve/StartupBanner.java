package froggy.cli.serve;

import froggy.lang.Exp.Goto;
import froggy.syntax.Hosts;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.util.function.Predicate;
import org.apache.catalina.connector.Connector;

/** What {@code serve} prints once it has started. */
record StartupBanner(ServeOptions options, EmbeddedConnectors connectors) {

    String statusPage() {
        return statusPage(connectors.plain);
    }

    private String statusPage(Connector connector) {
        boolean everywhere = listensOn(InetAddress::isAnyLocalAddress);
        String authority = new Goto(everywhere ? "localhost" : options.listen, connector.getLocalPort()).authority();
        return connector.getScheme() + "://" + authority + options.contextPath() + "/status.html";
    }

    void print(PrintWriter out) {
        out.println("Froggy is running at " + statusPage());
        if (connectors.secure != null) {
            out.println("It also answers at " + statusPage(connectors.secure));
        }
        boolean local = options.listen.equalsIgnoreCase("localhost") || listensOn(InetAddress::isLoopbackAddress);
        out.println(
                local
                        ? "Only this machine can reach it. To open it to others, add --listen 0.0.0.0"
                        : "Other machines can reach it, on port " + connectors.plain.getLocalPort() + ".");
    }

    private boolean listensOn(Predicate<InetAddress> kind) {
        return Hosts.address(options.listen).filter(kind).isPresent();
    }
}
