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

    private static final int MAX_NAMED = 4;

    Poll last() {
        return polls.get(polls.size() - 1);
    }

    Optional<Failure> stillListedAfter(long duration) {
        return stillListed(Symptom.STILL_LISTED, "once finished, after " + seconds(duration));
    }

    Optional<Failure> stillListed(Symptom symptom, String when) {
        String found = describe(last().programs()) + " still listed after " + seconds(last().requestTime());
        return last().hasPrograms()
                ? Failure.fail(symptom, "gone from json-status.html " + when, found)
                : Optional.empty();
    }

    /** What was seen of the programs that have this name. */
    Observation of(String name) {
        return new Observation(
                polls.stream()
                        .map(poll -> poll.withPrograms(poll.programs().stream()
                                .filter(program -> program.name().equals(name))
                                .toList()))
                        .toList(),
                gotos.stream()
                        .filter(one -> one.body().contains('"' + name + '"'))
                        .toList());
    }

    /** How long the programs were certainly listed. */
    long listedFor() {
        return firstListed()
                .map(first -> polls.stream()
                                .filter(Poll::hasPrograms)
                                .mapToLong(Poll::requestTime)
                                .max()
                                .orElseThrow()
                        - first)
                .orElse(0L);
    }

    /** Whether a poll that can be quick waited until just after {@code duration}, and none listed anything sooner. */
    boolean wasBlockedFor(long duration, long quickestPoll) {
        return firstListed().filter(time -> time < duration - TOLERANCE).isEmpty()
                && duration / 4 > quickestPoll
                && polls.stream()
                        .anyMatch(poll -> poll.requestTime() < duration / 4
                                && poll.responseTime() > duration - TOLERANCE
                                && poll.responseTime() < duration * 3 / 2);
    }

    /** When the programs were first seen, if they were. */
    Optional<Long> firstListed() {
        return polls.stream().filter(Poll::hasPrograms).findFirst().map(Poll::responseTime);
    }

    /** The least by which the server must have been late to list programs that last this long, or to be rid of them. */
    long lateness(long duration) {
        LongStream notYetGone = LongStream.concat(
                polls.stream().filter(Poll::hasPrograms).mapToLong(Poll::requestTime),
                gotos.stream().mapToLong(ReceivedGoto::time));
        return notYetGone.map(time -> time - duration).reduce(timeToList(), Math::max);
    }

    /** The least time that the server took to list its first program, or 0 if it listed none. */
    long timeToList() {
        return firstListed().isEmpty()
                ? 0
                : polls.stream()
                        .takeWhile(poll -> !poll.hasPrograms())
                        .mapToLong(Poll::requestTime)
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
        if (listed.size() > MAX_NAMED) {
            return listed.size() + " programs";
        }
        return listed.isEmpty()
                ? "none"
                : listed.stream()
                        .map(one -> Failure.quoted(one.name()) + " in mood " + Failure.quoted(one.mood()))
                        .collect(Collectors.joining(", "));
    }
}
