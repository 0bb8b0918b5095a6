package froggy.cli.serve;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.jspecify.annotations.Nullable;

/** The log of {@code serve}: a line for each event, and from Tomcat only what is wrong. */
public final class ServeLogHandler extends Handler {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

    private final PrintWriter err;
    private final boolean quiet;
    private @Nullable List<LogRecord> held;

    private ServeLogHandler(PrintWriter err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
    }

    public static ServeLogHandler install(PrintWriter err, boolean quiet) {
        ServeLogHandler log = new ServeLogHandler(err, quiet);
        Logger root = Logger.getLogger("");
        for (Handler handler : root.getHandlers()) {
            root.removeHandler(handler);
        }
        root.addHandler(log);
        return log;
    }

    /** Tomcat reports a failed start as several stack traces, of which the user needs one line. */
    synchronized void hold() {
        held = new ArrayList<>();
    }

    synchronized Optional<Throwable> firstHeldFailure() {
        return held == null
                ? Optional.empty()
                : held.stream()
                        .flatMap(record -> Optional.ofNullable(record.getThrown()).stream())
                        .findFirst();
    }

    synchronized void release() {
        List<LogRecord> records = held == null ? List.of() : held;
        held = null;
        records.forEach(this::publish);
    }

    @Override
    public synchronized void publish(LogRecord record) {
        boolean fromFroggy = String.valueOf(record.getLoggerName()).startsWith("froggy.");
        if (record.getLevel().intValue() < (fromFroggy && !quiet ? Level.INFO : Level.WARNING).intValue()) {
            return;
        }
        if (held != null) {
            held.add(record);
            return;
        }
        err.println(TIME.format(record.getInstant()) + " " + record.getLevel() + " "
                + new SimpleFormatter().formatMessage(record));
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(err);
        }
        err.flush();
    }

    @Override
    public void flush() {
        err.flush();
    }

    /** At a signal the JDK removes and closes every handler, while the server is still stopping and has more to say. */
    @Override
    public void close() {
        flush();
        Logger.getLogger("").addHandler(this);
    }
}
