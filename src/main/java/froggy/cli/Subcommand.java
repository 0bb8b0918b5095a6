package froggy.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** One command of {@link Main}. Picocli fills in the annotated fields, and {@link #call} returns the exit code. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    protected CommandSpec spec = CommandSpec.create();

    protected PrintWriter out() {
        return spec.commandLine().getOut();
    }

    protected PrintWriter err() {
        return spec.commandLine().getErr();
    }

    protected ParameterException usageError(@Nullable String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
