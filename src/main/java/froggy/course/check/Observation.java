package froggy.course.check;

import static froggy.course.check.Failure.seconds;

import froggy.client.ListedProgram;
import froggy.client.Poll;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.lang.Nanos;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * What one run of a scenario showed. Times are nanoseconds since just before it was sent, so no program has
 * run for longer than they say. Names are as in the scenario, without the run's tag.
 */
record Observation(List<Poll> polls, List<ReceivedGoto> gotos) {
    /** How early a server's timer may fire. */
    static final long TOLERANCE = 30 * Nanos.MILLISECOND;

    Poll last() {
        return polls.get(polls.size() - 1);
    }

    Optional<Failure> stillListedAfter(long duration) {
        return stillListed("once finished, after " + seconds(duration));
    }

    Optional<Failure> stillListed(String when) {
        String found = describe(last().programs()) + " still listed after " + seconds(last().requestTime());
        return last().hasPrograms()
                ? Failure.fail(Symptom.STILL_LISTED, "gone from json-status.html " + when, found)
                : Optional.empty();
    }

    /** When the programs were first seen, if they were. */
    Optional<Long> firstListed() {
        return polls.stream().filter(Poll::hasPrograms).findFirst().map(Poll::responseTime);
    }

    /** The least by which the server must have been late to list programs that last this long, or to be rid of them. */
    long lateness(long duration) {
        LongStream notYetListed = firstListed().isEmpty()
                ? LongStream.empty()
                : polls.stream().takeWhile(poll -> !poll.hasPrograms()).mapToLong(Poll::requestTime);
        LongStream notYetGone = LongStream.concat(
                polls.stream().filter(Poll::hasPrograms).mapToLong(Poll::requestTime),
                gotos.stream().mapToLong(ReceivedGoto::time));
        return LongStream.concat(notYetListed, notYetGone.map(time -> time - duration))
                .reduce(0, Math::max);
    }

    /** The longest that the server may have gone unobserved, whether it was slow or this machine was. */
    long longestGap() {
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
