package froggy.course.watch;

import froggy.client.ServerUrl;
import froggy.lang.Exp;
import jakarta.servlet.ServletContext;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/** Works out the address that travellers come home to. The Servlet API does not say where a server listens. */
public final class HomeAddress {
    private static final Logger LOG = Logger.getLogger(HomeAddress.class.getName());

    /** A container that has no management beans puts one of these in the servlet context. */
    public interface PlainPort {
        String ATTRIBUTE = PlainPort.class.getName();

        /** Where it listens for plain HTTP. Empty until the port is open. */
        Optional<InetSocketAddress> address();
    }

    private final ServletContext context;
    private final Optional<ServerUrl> publicUrl;
    private volatile Optional<ServerUrl> found = Optional.empty();

    HomeAddress(ServletContext context, Optional<ServerUrl> publicUrl) {
        this.context = context;
        this.publicUrl = publicUrl;
    }

    /** Empty while it is not known. */
    Optional<ServerUrl> get() {
        if (found.isEmpty()) {
            found = choose(
                    publicUrl,
                    context.getAttribute(PlainPort.ATTRIBUTE) instanceof PlainPort port ? port.address() : askTomcat());
        }
        return found;
    }

    /** A goto is plain HTTP to /run.html, so only the host of an https URL is of use, and no path. */
    static Optional<ServerUrl> choose(Optional<ServerUrl> publicUrl, Optional<InetSocketAddress> listening) {
        if (publicUrl.isPresent()) {
            ServerUrl url = publicUrl.get();
            Optional<Integer> port = url.secure() ? listening.map(InetSocketAddress::getPort) : Optional.of(url.port());
            return port.map(plain -> new ServerUrl(false, url.host(), plain, "/"));
        }
        return listening.map(socket -> {
            InetAddress address = socket.getAddress();
            String host = address.isAnyLocalAddress()
                    ? "127.0.0.1"
                    : address.getHostAddress().replaceFirst("%.*", "");
            return ServerUrl.parse(new Exp.Goto(host, socket.getPort()).authority());
        });
    }

    private static Optional<InetSocketAddress> askTomcat() {
        MBeanServer beans = ManagementFactory.getPlatformMBeanServer();
        try {
            for (ObjectName connector : beans.queryNames(new ObjectName("*:type=Connector,*"), null)) {
                if (!String.valueOf(beans.getAttribute(connector, "protocol")).contains("AJP")
                        && Boolean.FALSE.equals(beans.getAttribute(connector, "secure"))
                        && beans.getAttribute(connector, "localPort") instanceof Integer port
                        && port > 0) {
                    return Optional.of(socket(beans.getAttribute(connector, "address"), port));
                }
            }
        } catch (JMException unavailable) {
            LOG.log(Level.FINE, "Cannot ask Tomcat for its port", unavailable);
        }
        return Optional.empty();
    }

    private static InetSocketAddress socket(@Nullable Object address, int port) {
        return address instanceof InetAddress bound ? new InetSocketAddress(bound, port) : new InetSocketAddress(port);
    }
}
