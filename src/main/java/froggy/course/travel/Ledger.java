package froggy.course.travel;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Where {@link Travellers} keeps its travellers. Any thread may call it. */
public interface Ledger {

    /** Adds or replaces all of the entries, or none. */
    void save(Collection<LedgerEntry> entries) throws IOException;

    Optional<LedgerEntry> find(String tag) throws IOException;

    /** The last {@code count} that were sent and all that are out, oldest first. */
    List<LedgerEntry> latest(int count) throws IOException;
}
