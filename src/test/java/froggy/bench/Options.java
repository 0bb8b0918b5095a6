package froggy.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The command line. {@code jvmOptions} go to every Tomcat, after the scenario's own. */
record Options(
        List<String> scenarios,
        boolean quick,
        Optional<Path> recordings,
        Optional<Path> earlierWar,
        List<String> jvmOptions) {

    static Options parse(List<String> arguments, List<String> known) {
        List<String> scenarios = new ArrayList<>();
        List<String> jvmOptions = new ArrayList<>();
        boolean quick = false;
        Optional<Path> recordings = Optional.empty();
        Optional<Path> earlierWar = Optional.empty();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (known.contains(argument)) {
                scenarios.add(argument);
            } else if (argument.equals("--quick")) {
                quick = true;
            } else if (argument.equals("--jfr") && rest.hasNext()) {
                recordings = Optional.of(Path.of(rest.next()).toAbsolutePath());
            } else if (argument.equals("--against") && rest.hasNext()) {
                earlierWar = Optional.of(Path.of(rest.next()).toAbsolutePath());
            } else if (argument.startsWith("-D") || argument.startsWith("-X")) {
                jvmOptions.add(argument);
            } else {
                throw new IllegalArgumentException("Usage: src/test/bench [--quick] [--jfr DIR] [--against WAR]"
                        + " [-D... | -X...] ["
                        + String.join(" | ", known) + "]...\nFound: " + argument);
            }
        }
        return new Options(scenarios.isEmpty() ? known : scenarios, quick, recordings, earlierWar, jvmOptions);
    }
}
