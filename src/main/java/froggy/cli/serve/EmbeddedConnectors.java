package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.course.watch.HomeAddress;
import froggy.syntax.Printable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;
import org.jspecify.annotations.Nullable;

/** The ports of the embedded Tomcat. */
final class EmbeddedConnectors implements HomeAddress.PlainPort {
    private static final int BACKLOG = 1024;

    private final ServeOptions options;
    final Connector plain;
    final @Nullable Connector secure;

    EmbeddedConnectors(ServeOptions options, int port) {
        this.options = options;
        plain = create(port);
        secure = options.tlsCert == null || options.tlsKey == null
                ? null
                : createSecure(options.tlsCert, options.tlsKey);
    }

    private Connector create(int port) {
        Http11NioProtocol protocol = new Http11NioProtocol();
        protocol.setAddress(listenAddress());
        protocol.setAcceptCount(BACKLOG);
        protocol.setMaxKeepAliveRequests(options.connectionClose ? 1 : -1);
        Connector connector = new Connector(protocol);
        connector.setPort(port);
        connector.setThrowOnFailure(true);
        // Many senders never wait for an answer, so the port is open only while the application runs.
        connector.setProperty("bindOnInit", "false");
        return connector;
    }

    private Connector createSecure(Path certificate, Path key) {
        SSLHostConfig tls = new SSLHostConfig();
        SSLHostConfigCertificate pem = new SSLHostConfigCertificate(tls, SSLHostConfigCertificate.Type.UNDEFINED);
        pem.setCertificateFile(certificate.toAbsolutePath().toString());
        pem.setCertificateKeyFile(key.toAbsolutePath().toString());
        tls.addCertificate(pem);
        Connector connector = create(options.tlsPort());
        connector.setScheme("https");
        connector.setSecure(true);
        connector.setProperty("SSLEnabled", "true");
        connector.addSslHostConfig(tls);
        return connector;
    }

    @Override
    public Optional<InetSocketAddress> address() {
        int port = plain.getLocalPort();
        return port > 0 ? Optional.of(new InetSocketAddress(listenAddress(), port)) : Optional.empty();
    }

    private InetAddress listenAddress() {
        try {
            return InetAddress.getAllByName(options.listen)[0];
        } catch (UnknownHostException unknown) {
            throw new CommandException(
                    "Cannot listen on " + Printable.quote(options.listen) + ": there is no such host");
        }
    }

    /** Checks the port first, or a second server in the same folder would report the locked folder instead. */
    void addTo(Service service) {
        try {
            new ServerSocket(plain.getPort(), 1, listenAddress()).close();
        } catch (IOException failure) {
            throw new CommandException(explain(plain, failure));
        }
        service.addConnector(plain);
        if (secure != null) {
            service.addConnector(secure);
        }
    }

    /** Why a port could not be opened, in one line. */
    String explain(Connector connector, Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String why = String.valueOf(cause.getMessage());
        if (cause instanceof BindException && why.contains("in use")) {
            String flag = connector.getSecure() ? "--tls-port" : "--port";
            return "Port " + connector.getPort() + " is already in use; choose another with " + flag;
        }
        if (connector.getSecure() && !(cause instanceof BindException)) {
            return "Expected a PEM certificate in --tls-cert and its unencrypted key in --tls-key: " + why;
        }
        return "Cannot listen on " + options.listen + ", port " + connector.getPort() + ": " + why;
    }
}
