package froggy.check;

import static froggy.check.Failure.quoted;
import static froggy.check.Failure.seconds;
import static froggy.check.Observation.TOLERANCE;

import froggy.check.Failure.Symptom;
import froggy.check.StatusPoller.Poll;
import froggy.check.Trace.MoodSpan;
import froggy.client.ListedProgram;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Judges what json-status said of one program: its name, its moods in order, and its end. */
final class ListingJudge {
    private static final int MAX_MOODS_SHOWN = 16;

    private final Program program;
    private final Observation observed;
    private final List<MoodSpan> spans;
    private final List<MoodSpan> visible;

    /** The first look at each mood, in order. */
    private final List<Poll> changes = new ArrayList<>();

    ListingJudge(Program program, Observation observed) {
        this.program = program;
        this.observed = observed;
        this.spans = new Trace(program).untilFirstGoto();
        this.visible = Trace.visible(spans).stream()
                .filter(span -> span.nanos() > 0)
                .toList();
        for (Poll poll : observed.polls()) {
            boolean listed = !poll.listed().isEmpty();
            if (listed && (changes.isEmpty() || !mood(poll).equals(mood(changes.get(changes.size() - 1))))) {
                changes.add(poll);
            }
        }
    }

    Optional<Failure> judge() {
        long duration = spans.stream().mapToLong(MoodSpan::nanos).sum();
        return name().or(this::order)
                .or(() -> observed.stillListed(duration))
                .or(this::everyMood)
                .or(() -> end(duration));
    }

    /** Where moods repeat, one that slipped between two looks would hide a whole extra lap. */
    boolean couldMissIteration() {
        boolean repeats = visible.stream().map(MoodSpan::mood).distinct().count() < visible.size();
        return repeats && visible.stream().anyMatch(span -> observed.couldMiss(span.nanos()));
    }

    private Optional<Failure> name() {
        return observed.polls().stream()
                .map(Poll::listed)
                .filter(listed -> listed.size() > 1
                        || listed.stream().map(ListedProgram::name).anyMatch(n -> !n.equals(program.name())))
                .findFirst()
                .map(listed -> new Failure(
                        Symptom.WRONG_LISTING,
                        "one entry in json-status.html, named " + quoted(program.name()),
                        Observation.describe(listed)));
    }

    /** Each mood that was seen must be one that comes later in the program, and must be due. */
    private Optional<Failure> order() {
        int next = 0;
        long due = 0;
        for (Poll change : changes) {
            while (next < spans.size() && !spans.get(next).mood().equals(mood(change))) {
                due += spans.get(next++).nanos();
            }
            if (next == spans.size()) {
                return Optional.of(new Failure(Symptom.WRONG_LISTING, expected(), found()));
            }
            if (change.responseTime() < due - TOLERANCE) {
                return Optional.of(new Failure(Symptom.TOO_EARLY, expected(), found()));
            }
        }
        return Optional.empty();
    }

    private Optional<Failure> everyMood() {
        int matched = 0;
        for (Poll change : changes) {
            if (matched < visible.size() && visible.get(matched).mood().equals(mood(change))) {
                matched++;
            }
        }
        return visible.subList(matched, visible.size()).isEmpty()
                ? Optional.empty()
                : visible.stream()
                        .map(MoodSpan::nanos)
                        .min(Long::compare)
                        .map(shortest -> observed.unseen(shortest, expected(), found()));
    }

    private Optional<Failure> end(long duration) {
        return gone().filter(time -> time < duration - TOLERANCE)
                .map(time -> new Failure(Symptom.TOO_EARLY, expected(), found()));
    }

    /** When it was first missed after having been listed. */
    private Optional<Long> gone() {
        return observed.polls().stream()
                .dropWhile(poll -> poll.listed().isEmpty())
                .filter(poll -> poll.listed().isEmpty())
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
                + gone().map(time -> ", gone at " + seconds(time)).orElse(", and not gone");
    }

    private static String mood(Poll poll) {
        return poll.listed().get(0).mood();
    }
}
