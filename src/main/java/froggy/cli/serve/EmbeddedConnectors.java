package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.syntax.Printable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;

/** The ports of the embedded Tomcat. */
record EmbeddedConnectors(ServeOptions options) {
    private static final int BACKLOG = 1024;

    Connector plain(int port) {
        Http11NioProtocol protocol = new Http11NioProtocol();
        protocol.setAddress(address());
        protocol.setAcceptCount(BACKLOG);
        protocol.setMaxKeepAliveRequests(options.connectionClose ? 1 : -1);
        Connector connector = new Connector(protocol);
        connector.setPort(port);
        connector.setThrowOnFailure(true);
        // Many senders never wait for an answer, so the port must be shut whenever nobody would read it.
        connector.setProperty("bindOnInit", "false");
        return connector;
    }

    Connector secure(Path certificate, Path key) {
        SSLHostConfig tls = new SSLHostConfig();
        SSLHostConfigCertificate pem = new SSLHostConfigCertificate(tls, SSLHostConfigCertificate.Type.UNDEFINED);
        pem.setCertificateFile(certificate.toAbsolutePath().toString());
        pem.setCertificateKeyFile(key.toAbsolutePath().toString());
        tls.addCertificate(pem);
        Connector connector = plain(options.tlsPort());
        connector.setScheme("https");
        connector.setSecure(true);
        connector.setProperty("SSLEnabled", "true");
        connector.addSslHostConfig(tls);
        return connector;
    }

    private InetAddress address() {
        try {
            return InetAddress.getAllByName(options.listen)[0];
        } catch (UnknownHostException unknown) {
            throw new CommandException("Cannot listen on " + Printable.quote(options.listen) + ": there is no such host");
        }
    }

    /** Asked first, since a second server in the same folder would otherwise complain of the folder. */
    void requireFree(Connector connector) {
        try {
            new ServerSocket(connector.getPort(), 1, address()).close();
        } catch (IOException failure) {
            throw new CommandException(explain(connector, failure));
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
