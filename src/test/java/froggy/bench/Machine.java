package froggy.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** What the figures were taken on. */
final class Machine {
    private static final int PAGE_BYTES = 4096;

    private Machine() {}

    static String describe(Path target) throws Exception {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                """
                - Hardware: %d cores (%s), %.0f GiB of memory; load average %.1f at the start
                - Software: %s %s, Java %s, %s
                - Disk: %s; writing and syncing 4 KiB takes %s
                """,
                system.getAvailableProcessors(),
                processor(),
                system.getTotalMemorySize() / (double) (1 << 30),
                system.getSystemLoadAverage(),
                system.getName(),
                system.getArch(),
                Runtime.version(),
                TomcatBase.home(target).getFileName(),
                Files.getFileStore(target).type(),
                Unit.MILLISECONDS.show(syncTime(target)));
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return (Files.exists(info) ? Files.readString(info) : "")
                .lines()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse("model unknown");
    }

    private static Sample syncTime(Path folder) throws Exception {
        Path file = Files.createTempFile(folder, "sync", null);
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            return Sample.take(
                    200,
                    () -> Stopwatch.time(() -> {
                        channel.write(ByteBuffer.allocate(PAGE_BYTES), 0);
                        channel.force(true);
                    }));
        }
    }
}
