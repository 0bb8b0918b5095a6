package froggy.cli.serve;

import froggy.syntax.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that set up Tomcat, as server.xml does for a stock one. */
final class ServeOptions {
    private static final int DEFAULT_TLS_PORT = 8443;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 opens the server to others (default: 127.0.0.1).")
    String listen = "127.0.0.1";

    @Option(names = "--context-path", paramLabel = "PATH", description = "Serve under this path, not at the root.")
    private String contextPath = "";

    @Option(names = "--log-file", paramLabel = "FILE", description = "Append an Apache-format access log here.")
    @Nullable
    Path logFile;

    @Option(names = "--connection-close", description = "Close each connection after one answer.")
    boolean connectionClose;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "A PEM certificate, for HTTPS on an extra port.")
    @Nullable
    Path tlsCert;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its PEM private key.")
    @Nullable
    Path tlsKey;

    @Option(names = "--tls-port", paramLabel = "N", description = "The port for HTTPS (default: 8443).")
    private @Nullable Integer tlsPort;

    @Option(
            names = "--mime-type",
            paramLabel = "EXTENSION=TYPE",
            description = "Serve static files with this extension as this type; repeatable.")
    Map<String, String> mimeTypes = new LinkedHashMap<>();

    /** Empty, or with a slash at the start and none at the end. */
    String contextPath() {
        String bare = contextPath.replaceAll("^/+|/+$", "");
        return bare.isEmpty() ? "" : "/" + bare;
    }

    int tlsPort() {
        return tlsPort == null ? DEFAULT_TLS_PORT : tlsPort;
    }

    Optional<String> findError() {
        if (!contextPath().matches("(/\\w[\\w.~-]*)*")) {
            return Optional.of("Expected a --context-path such as /pond but found " + Printable.quote(contextPath));
        }
        if ((tlsCert == null) != (tlsKey == null) || (tlsCert == null && tlsPort != null)) {
            return Optional.of("HTTPS needs both --tls-cert and --tls-key");
        }
        if (tlsPort() < 0 || tlsPort() > 65535) {
            return Optional.of("Expected a --tls-port from 0 to 65535 but found " + tlsPort());
        }
        return Stream.of(tlsCert, tlsKey)
                .filter(file -> file != null && !(Files.isRegularFile(file) && Files.isReadable(file)))
                .map(file -> "Cannot read " + Printable.escape(file.toString()))
                .findFirst()
                .or(() -> mimeTypes.values().stream()
                        .filter(type -> !type.matches("[\\w.+-]+/[\\w.+-]+(;[ -~]*)?"))
                        .map(type -> "Expected a --mime-type such as rkt=text/plain but found " + Printable.quote(type))
                        .findFirst());
    }
}
