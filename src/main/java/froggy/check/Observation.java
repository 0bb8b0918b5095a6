package froggy.check;

import static froggy.check.Failure.seconds;

import froggy.check.Failure.Symptom;
import froggy.check.GotoListener.ReceivedGoto;
import froggy.check.StatusPoller.Poll;
import froggy.client.ListedProgram;
import froggy.lang.Nanos;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * All that was seen of one scenario. Times count from just before it was sent, so no program can be
 * further on than they say. Names are as in the scenario, without the tag that they were sent with.
 */
record Observation(List<Poll> polls, List<ReceivedGoto> gotos, long sendDuration) {
    /** How much too soon a timer may ring. */
    static final long TOLERANCE = 30 * Nanos.MILLISECOND;

    Poll last() {
        return polls.get(polls.size() - 1);
    }

    Optional<Long> firstListed() {
        return polls.stream()
                .filter(poll -> !poll.listed().isEmpty())
                .findFirst()
                .map(Poll::responseTime);
    }

    Optional<Failure> stillListed(long duration) {
        return last().listed().isEmpty()
                ? Optional.empty()
                : Optional.of(new Failure(
                        Symptom.STILL_LISTED,
                        "gone from json-status.html once finished, after " + seconds(duration),
                        describe(last().listed()) + " still listed after " + seconds(last().requestTime())));
    }

    /** The failure for something that should have been listed for {@code nanos} and was never seen. */
    Failure unseen(long nanos, String expected, String found) {
        Failure unseen = new Failure(Symptom.UNSEEN, expected, found);
        return couldMiss(nanos) ? unseen.withPollGap(longestGap()) : unseen;
    }

    /** Whether something could be listed for this long between two looks. */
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
