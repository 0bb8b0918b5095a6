package froggy.cli.serve;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** The log of {@code serve}: one line for each event, and only Tomcat's warnings and errors. Any thread may log. */
final class ServeLogHandler extends Handler {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

    private final PrintWriter err;
    private final Level level;
    private final List<LogRecord> held = new ArrayList<>();
    private boolean holding;

    private ServeLogHandler(PrintWriter err, Level level) {
        this.err = err;
        this.level = level;
    }

    static ServeLogHandler install(PrintWriter err, Level level) {
        ServeLogHandler log = new ServeLogHandler(err, level);
        Logger root = Logger.getLogger("");
        for (Handler handler : root.getHandlers()) {
            root.removeHandler(handler);
        }
        root.addHandler(log);
        return log;
    }

    /** Holds records until {@link #release}. A failed start logs several stack traces, and the user needs one line. */
    synchronized void hold() {
        holding = true;
    }

    synchronized Optional<Throwable> firstHeldFailure() {
        return held.stream().map(LogRecord::getThrown).filter(Objects::nonNull).findFirst();
    }

    synchronized void release() {
        holding = false;
        held.forEach(this::publish);
        held.clear();
    }

    @Override
    public synchronized void publish(LogRecord record) {
        boolean fromFroggy = String.valueOf(record.getLoggerName()).startsWith("froggy.");
        if (record.getLevel().intValue() < (fromFroggy ? level : Level.WARNING).intValue()) {
            return;
        }
        if (holding) {
            held.add(record);
            return;
        }
        err.println(TIME.format(record.getInstant()) + " " + record.getLevel() + " "
                + new SimpleFormatter().formatMessage(record));
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(err);
        }
    }

    @Override
    public void flush() {
        err.flush();
    }

    /** At a signal the JDK removes and closes every handler. This one comes back, to log the rest of the stop. */
    @Override
    public void close() {
        Logger.getLogger("").addHandler(this);
    }
}
