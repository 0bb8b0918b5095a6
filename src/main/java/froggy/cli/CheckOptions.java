package froggy.cli;

import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.lang.Exp;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that {@code check} and {@code class} share. */
final class CheckOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--callback",
            paramLabel = "HOST:PORT",
            description = "Where a server can reach this machine with its gotos. The default is a free port on"
                    + " 127.0.0.1, which suits a server on this machine.")
    private @Nullable ServerUrl callback;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "When to give up on a server. The default is ${DEFAULT-VALUE}.")
    private int timeLimit = Check.DEFAULT_SECONDS;

    /** Port 0 stands for any free port. */
    Exp.Goto callback() {
        return callback == null ? new Exp.Goto("127.0.0.1", 0) : callback.asGoto();
    }

    Duration timeLimit() {
        if (timeLimit < 1) {
            throw new ParameterException(
                    command.commandLine(), "Expected a --time-limit of at least 1 but found " + timeLimit);
        }
        return Duration.ofSeconds(timeLimit);
    }
}
