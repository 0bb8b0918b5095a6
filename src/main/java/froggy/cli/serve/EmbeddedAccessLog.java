package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.server.config.FileErrors;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.logging.Logger;
import org.apache.catalina.valves.AccessLogValve;

/** The {@code --log-file} of {@code serve}. Tomcat's own valve says nothing when a write fails. */
final class EmbeddedAccessLog extends AccessLogValve {
    private static final Logger LOG = Logger.getLogger(EmbeddedAccessLog.class.getName());

    private final Path file;
    private boolean warned;

    EmbeddedAccessLog(Path file) {
        this.file = file;
        try {
            Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException failure) {
            throw new CommandException("Cannot write the --log-file " + FileErrors.describe(failure), failure);
        }
        setDirectory(String.valueOf(file.getParent()));
        setPrefix(String.valueOf(file.getFileName()));
        setRotatable(false);
        setBuffered(false);
        setCheckExists(true);
        setPattern("combined");
    }

    @Override
    public synchronized void log(CharArrayWriter line) {
        super.log(line);
        if (!warned && writer != null && writer.checkError()) {
            warned = true;
            LOG.warning("Cannot write the --log-file " + file + ", so requests are missing from it. Is its disk full?");
        }
    }
}
