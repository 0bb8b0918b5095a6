package froggy.testing;

import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/** The objects that survive a full collection, which taking a histogram forces, by the name of their class. */
public record ClassHistogram(Map<String, Usage> classes) {
    private static final Pattern LINE = Pattern.compile("(?m)^\\s*\\d+:\\s+(\\d+)\\s+(\\d+)\\s+(\\S+)");

    public record Usage(long instances, long bytes) {
        private static final Usage NONE = new Usage(0, 0);

        private Usage plus(Usage other) {
            return new Usage(instances + other.instances, bytes + other.bytes);
        }
    }

    /** Reads the output of {@code jcmd PID GC.class_histogram}. */
    public static ClassHistogram parse(String text) {
        Map<String, Usage> classes = new HashMap<>();
        LINE.matcher(text)
                .results()
                .forEach(line -> classes.merge(
                        line.group(3),
                        new Usage(Long.parseLong(line.group(1)), Long.parseLong(line.group(2))),
                        Usage::plus));
        if (classes.isEmpty()) {
            throw new IllegalArgumentException("Expected a class histogram but found " + text);
        }
        return new ClassHistogram(classes);
    }

    public static ClassHistogram ofThisJvm() throws JMException {
        return parse((String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()}));
    }

    public long bytes() {
        return classes.values().stream().mapToLong(Usage::bytes).sum();
    }

    public Usage of(String className) {
        return classes.getOrDefault(className, Usage.NONE);
    }

    /** What has been added since the earlier histogram. */
    public ClassHistogram minus(ClassHistogram earlier) {
        Map<String, Usage> growth = new HashMap<>(classes);
        earlier.classes.forEach(
                (name, usage) -> growth.merge(name, new Usage(-usage.instances, -usage.bytes), Usage::plus));
        return new ClassHistogram(growth);
    }

    /** A line for each of the classes that take the most bytes. */
    public List<String> largest(int count) {
        return classes.keySet().stream()
                .sorted(Comparator.comparingLong(name -> -of(name).bytes))
                .limit(count)
                .map(name -> "%,d B in %,d of %s".formatted(of(name).bytes, of(name).instances, name))
                .toList();
    }
}
