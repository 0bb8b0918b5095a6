package froggy.cli;

import froggy.server.config.FileErrors;
import froggy.syntax.BadProgramException;
import froggy.syntax.Limits;
import froggy.syntax.Place;
import froggy.syntax.ProgramReader;
import froggy.syntax.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file with a program in it, where {@code -} is standard input. */
record SourceFile(Path path) {

    /** The file as messages name it. */
    String label() {
        return isStandardInput() ? "stdin" : path.toString();
    }

    /** Fails in the form that compilers use and editors can follow: {@code bad.frog:2:4: ...}. */
    Reading read(InputStream standardInput) {
        if (Files.isDirectory(path)) {
            throw new CommandException(label() + ": Expected a file but found a folder");
        }
        try (InputStream in = isStandardInput() ? standardInput : Files.newInputStream(path)) {
            return ProgramReader.STANDARD.readSource(in.readNBytes(Limits.BODY_BYTES + 1), defaultName());
        } catch (IOException unreadable) {
            throw new CommandException(FileErrors.describe(unreadable), unreadable);
        } catch (BadProgramException bad) {
            String rest = bad.place() instanceof Place.Position at
                    ? at.line() + ":" + at.column() + ": " + bad.problem()
                    : " " + bad.getMessage();
            throw new CommandException(label() + ":" + rest, bad);
        }
    }

    boolean isStandardInput() {
        return path.toString().equals("-");
    }

    private String defaultName() {
        return isStandardInput() ? label() : String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
