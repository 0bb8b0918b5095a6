package froggy.server.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Asks the system for this machine's name. {@code InetAddress.getLocalHost()} would wait for DNS. */
public final class MachineName {
    private MachineName() {}

    /** Empty if the system does not say. */
    public static Optional<String> read() {
        String onWindows = System.getenv("COMPUTERNAME");
        if (onWindows != null) {
            return Optional.of(onWindows);
        }
        Path onLinux = Path.of("/proc/sys/kernel/hostname");
        try (InputStream in = Files.isReadable(onLinux)
                ? Files.newInputStream(onLinux)
                : new ProcessBuilder("uname", "-n").start().getInputStream()) {
            return Optional.of(new String(in.readAllBytes(), UTF_8).strip()).filter(name -> !name.isEmpty());
        } catch (IOException unavailable) {
            return Optional.empty();
        }
    }
}
