package froggy.course.watch;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Tells a failure of this machine's network from the failures of servers. Several other machines do not all stop
 * answering at the same moment by themselves. It is not thread-safe.
 */
final class CutOffDetector {
    private static final int MACHINES_NEEDED = 3;

    /** A little more than the time between two polls. */
    private static final Duration SAME_MOMENT = Duration.ofSeconds(12);

    private final Map<String, Instant> lastAnswers = new HashMap<>();
    private boolean cutOff;

    boolean isCutOff() {
        return cutOff;
    }

    void noteAnswer(String host, Instant now) {
        cutOff = false;
        lastAnswers.values().removeIf(time -> Duration.between(time, now).abs().compareTo(SAME_MOMENT) > 0);
        lastAnswers.put(host, now);
    }

    /** Call it when no other machine answers any more. Returns when the cut began, if this is one. */
    Optional<Instant> noteSilence() {
        cutOff = lastAnswers.size() >= MACHINES_NEEDED;
        return cutOff ? Optional.of(Collections.max(lastAnswers.values())) : Optional.empty();
    }
}
