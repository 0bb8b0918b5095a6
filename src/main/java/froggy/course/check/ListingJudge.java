package froggy.course.check;

import static froggy.course.check.Failure.fail;
import static froggy.course.check.Failure.quoted;
import static froggy.course.check.Failure.seconds;
import static froggy.course.check.Observation.TOLERANCE;
import static froggy.course.check.Observation.describe;
import static java.util.Collections.frequency;
import static java.util.function.Predicate.not;

import froggy.client.ListedProgram;
import froggy.client.Poll;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import froggy.course.check.scenario.Trace;
import froggy.course.check.scenario.Trace.MoodSpan;
import froggy.lang.Program;
import froggy.syntax.Printable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Judges what json-status listed: a program's name, its moods in order, and its end. */
final class ListingJudge {
    private static final int MAX_MOODS_SHOWN = 16;

    private final String name;
    private final Observation observed;
    private final List<MoodSpan> spans;
    private final List<MoodSpan> visible;

    /** The first poll that showed each mood, in order. */
    private final List<Poll> changes = new ArrayList<>();

    ListingJudge(Program program, Observation observed) {
        this.name = asListed(program.name());
        this.observed = observed;
        this.spans = new Trace(program)
                .untilFirstGoto().stream()
                        .map(span -> new MoodSpan(asListed(span.mood()), span.nanos(), span.exit()))
                        .toList();
        this.visible =
                Trace.visible(spans).stream().filter(span -> span.nanos() > 0).toList();
        for (Poll poll : observed.polls()) {
            if (poll.hasPrograms()
                    && (changes.isEmpty() || !mood(poll).equals(mood(changes.get(changes.size() - 1))))) {
                changes.add(poll);
            }
        }
    }

    private static String asListed(String text) {
        return Printable.shorten(text, StatusPoller.MAX_TEXT_LENGTH);
    }

    /** A program that stays listed is a failure only if {@code counts} says so. */
    Optional<Failure> judge(Predicate<Failure> counts) {
        long duration = spans.stream().mapToLong(MoodSpan::nanos).sum();
        return checkName()
                .or(this::checkOrder)
                .or(() -> observed.stillListedAfter(duration).filter(counts))
                .or(this::checkEveryMoodSeen)
                .or(() -> goneAt().filter(time -> time < duration - TOLERANCE)
                        .flatMap(time -> fail(Symptom.TOO_EARLY, expected(), found())))
                .or(() -> checkListedLongEnough(duration))
                .or(this::checkNoIterationHidden);
    }

    /** A program that was seen only briefly may have been delayed rather than asleep. */
    private Optional<Failure> checkListedLongEnough(long duration) {
        List<Poll> listed = observed.polls().stream().filter(Poll::hasPrograms).toList();
        if (duration == 0 || listed.isEmpty()) {
            return Optional.empty();
        }
        long first = listed.get(0).responseTime();
        boolean seenBriefly = listed.get(listed.size() - 1).requestTime() - first < duration / 4;
        long gap = observed.longestGap();
        boolean goneSoon = goneAt().orElse(Long.MAX_VALUE) - first < duration / 3 - gap;
        return seenBriefly && (goneSoon || gap > duration * 2 / 3)
                ? fail(Symptom.UNSEEN, expected(), found())
                : Optional.empty();
    }

    /** Where moods repeat, missing one between two polls would hide a whole extra iteration of a loop. */
    private Optional<Failure> checkNoIterationHidden() {
        boolean repeats = visible.stream().map(MoodSpan::mood).distinct().count() < visible.size();
        long gap = observed.longestGap();
        return repeats && visible.stream().anyMatch(span -> gap >= span.nanos() - TOLERANCE)
                ? fail(Symptom.UNSEEN, expected(), "polls up to " + seconds(gap) + " apart, too far to count the laps")
                : Optional.empty();
    }

    private Optional<Failure> checkName() {
        for (Poll poll : observed.polls()) {
            List<ListedProgram> listed = poll.programs();
            if (listed.size() > 1
                    || (poll.hasPrograms() && !listed.get(0).name().equals(name))) {
                String expected = "one entry in json-status.html, named " + quoted(name);
                return fail(Symptom.WRONG_LISTING, expected, describe(listed));
            }
        }
        return Optional.empty();
    }

    /** The moods must appear in the program's order, and none before its time. */
    private Optional<Failure> checkOrder() {
        int next = 0;
        long due = 0;
        for (Poll change : changes) {
            while (next < spans.size() && !spans.get(next).mood().equals(mood(change))) {
                due += spans.get(next++).nanos();
            }
            if (next == spans.size()) {
                return fail(Symptom.WRONG_LISTING, expected(), found());
            }
            if (change.responseTime() < due - TOLERANCE) {
                return fail(Symptom.TOO_EARLY, expected(), found());
            }
        }
        return Optional.empty();
    }

    private Optional<Failure> checkEveryMoodSeen() {
        int matched = 0;
        for (Poll change : changes) {
            if (matched < visible.size() && visible.get(matched).mood().equals(mood(change))) {
                matched++;
            }
        }
        return matched == visible.size() ? Optional.empty() : fail(Symptom.UNSEEN, expected(), found());
    }

    /** When it was first missing after having been listed. */
    private Optional<Long> goneAt() {
        return observed.polls().stream()
                .dropWhile(not(Poll::hasPrograms))
                .filter(not(Poll::hasPrograms))
                .findFirst()
                .map(Poll::responseTime);
    }

    private String expected() {
        if (visible.isEmpty()) {
            return "no other mood in json-status.html, since the program ends or leaves at once";
        }
        return visible.stream()
                .map(span -> quoted(span.mood()) + " for " + seconds(span.nanos()))
                .collect(Collectors.joining(", ", "listed as ", ", then gone"));
    }

    private String found() {
        if (changes.isEmpty()) {
            return "never listed in json-status.html";
        }
        return changes.stream()
                        .limit(MAX_MOODS_SHOWN)
                        .map(change -> quoted(mood(change)) + " at " + seconds(change.responseTime()))
                        .collect(Collectors.joining(", ", "listed as ", changes.size() > MAX_MOODS_SHOWN ? "..." : ""))
                + goneAt().map(time -> ", gone at " + seconds(time)).orElse(", and not gone");
    }

    private static String mood(Poll poll) {
        return poll.programs().get(0).mood();
    }

    /** Judges several programs that only sleep: they must be listed together, and each until it ends. */
    static Optional<Failure> judgeSeveral(Scenario scenario, Observation observed, Predicate<Failure> counts) {
        List<ListedProgram> all = scenario.runningAt(0);
        List<Poll> sinceAllListed = observed.polls().stream()
                .dropWhile(poll -> !containsAll(poll.programs(), all))
                .toList();
        if (sinceAllListed.isEmpty()) {
            Poll fullest = Collections.max(
                    observed.polls(),
                    Comparator.comparingInt(poll -> poll.programs().size()));
            return fail(
                    Symptom.UNSEEN, "listed together: " + describe(all), "at most: " + describe(fullest.programs()));
        }
        for (Poll poll : sinceAllListed) {
            List<ListedProgram> running = scenario.runningAt(poll.responseTime() + TOLERANCE);
            if (!containsAll(poll.programs(), running) || !containsAll(all, poll.programs())) {
                String when = "listed after " + seconds(poll.responseTime()) + ": ";
                return fail(Symptom.WRONG_LISTING, when + describe(running), when + describe(poll.programs()));
            }
        }
        return observed.stillListedAfter(scenario.duration()).filter(counts);
    }

    /** Unlike {@link List#containsAll}, counts duplicates. */
    private static boolean containsAll(List<ListedProgram> whole, List<ListedProgram> part) {
        return part.stream().allMatch(one -> frequency(whole, one) >= frequency(part, one));
    }
}
