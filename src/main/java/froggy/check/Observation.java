package froggy.check;

import static froggy.check.Failure.seconds;

import froggy.check.Failure.Symptom;
import froggy.check.GotoListener.ReceivedGoto;
import froggy.check.ServerUnderTest.Poll;
import froggy.client.ListedProgram;
import froggy.lang.Nanos;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What one run of a scenario showed. Times are nanoseconds since just before it was sent, so no program has
 * run for longer than they say. Names are as in the scenario, without the run's tag.
 */
record Observation(List<Poll> polls, List<ReceivedGoto> gotos, long sendDuration) {
    /** How early a server's timer may fire. */
    static final long TOLERANCE = 30 * Nanos.MILLISECOND;

    Poll last() {
        return polls.get(polls.size() - 1);
    }

    Optional<Failure> stillListedAfter(long duration) {
        return stillListed(Symptom.STILL_LISTED, "once finished, after " + seconds(duration));
    }

    Optional<Failure> stillListed(Symptom symptom, String when) {
        String found = describe(last().listed()) + " still listed after " + seconds(last().requestTime());
        return last().isListed()
                ? Failure.fail(symptom, "gone from json-status.html " + when, found)
                : Optional.empty();
    }

    /** The failure for something that should have been listed for {@code nanos} and was never seen. */
    Optional<Failure> unseen(long nanos, String expected, String found) {
        return Optional.of(new Failure(Symptom.UNSEEN, expected, found, couldMiss(nanos) ? longestGap() : 0));
    }

    /** Whether something could be listed for this long between two polls. */
    boolean couldMiss(long nanos) {
        return longestGap() >= nanos - TOLERANCE;
    }

    private long longestGap() {
        long gap = 0;
        long previous = 0;
        for (Poll poll : polls) {
            gap = Math.max(gap, poll.responseTime() - previous);
            previous = poll.requestTime();
        }
        return gap;
    }

    static String describe(List<ListedProgram> listed) {
        return listed.isEmpty()
                ? "none"
                : listed.stream()
                        .map(one -> Failure.quoted(one.name()) + " in mood " + Failure.quoted(one.mood()))
                        .collect(Collectors.joining(", "));
    }
}
