package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One use of the command line, in this JVM. */
public record Invocation(int exitCode, String out, String err) {

    public static Invocation of(String... args) {
        return withInput("", args);
    }

    static Invocation withInput(String input, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.execute(
                new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(exitCode, unix(out), unix(err));
    }

    static Invocation success(String line) {
        return new Invocation(0, line + "\n", "");
    }

    public static Invocation failure(String line) {
        return new Invocation(1, "", line + "\n");
    }

    private static String unix(StringWriter written) {
        return written.toString().replace(System.lineSeparator(), "\n");
    }
}
