package froggy.server.web.refusals;

import froggy.server.run.stay.Sender;
import froggy.syntax.Printable;
import java.util.List;

/** The warnings of the latest programs that were accepted with any, in memory. Thread-safe. */
public final class WarningLog {
    private static final int CAPACITY = 5000;
    private static final int WARNING_LENGTH = 200;

    private final FairMap<Long, List<String>> warningsById = new FairMap<>(CAPACITY);

    public void record(String sender, long id, List<String> warnings) {
        if (!warnings.isEmpty()) {
            List<String> shortened = warnings.stream()
                    .map(warning -> Printable.shorten(warning, WARNING_LENGTH))
                    .toList();
            synchronized (warningsById) {
                warningsById.put(Sender.of(sender), id, shortened);
            }
        }
    }

    public List<String> find(long id) {
        synchronized (warningsById) {
            return warningsById.get(id).orElse(List.of());
        }
    }
}
