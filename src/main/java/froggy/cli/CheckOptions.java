package froggy.cli;

import froggy.client.ServerUrl;
import froggy.course.check.CheckSettings;
import froggy.course.check.Scoring;
import froggy.lang.Exp;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that {@code check} and {@code class} share. */
final class CheckOptions {
    private static final Duration RING_TIME_LIMIT = Duration.ofSeconds(27);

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
            description = "When to give up on a server. By default a slow one gets up to five minutes.")
    private @Nullable Integer timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Repeat the random programs of an earlier check.")
    private long seed = CheckSettings.newSeed();

    @Option(names = "--points", paramLabel = "N", description = "The full score. The default is ${DEFAULT-VALUE}.")
    private String points = Scoring.STANDARD.points().toPlainString();

    @Option(
            names = "--stage-weights",
            paramLabel = "STAGE=N,...",
            description = "How the stages share the points, such as goto=20,many-at-once=2.")
    private String stageWeights = "";

    /** Port 0 stands for any free port. */
    Exp.Goto callback() {
        return callback == null ? new Exp.Goto("127.0.0.1", 0) : callback.asGoto();
    }

    /** Every probe that is safe for a live server. */
    CheckSettings settings() {
        return settings(false, "");
    }

    CheckSettings settings(boolean survival, String only) {
        try {
            return new CheckSettings(seed, Scoring.parse(stageWeights, points), survival, chosenTimeLimit(), only);
        } catch (IllegalArgumentException invalid) {
            throw new ParameterException(command.commandLine(), invalid.getMessage());
        }
    }

    /** The limit for each program of the ring. */
    Duration timeLimit() {
        return chosenTimeLimit().orElse(RING_TIME_LIMIT);
    }

    private Optional<Duration> chosenTimeLimit() {
        if (timeLimit != null && timeLimit < 1) {
            throw new ParameterException(
                    command.commandLine(), "Expected a --time-limit of at least 1 but found " + timeLimit);
        }
        return Optional.ofNullable(timeLimit).map(Duration::ofSeconds);
    }
}
