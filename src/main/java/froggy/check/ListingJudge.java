package froggy.check;

import static froggy.check.Failure.quoted;
import static froggy.check.Failure.seconds;
import static froggy.check.Observation.TOLERANCE;

import froggy.check.Failure.Symptom;
import froggy.check.StatusPoller.Look;
import froggy.check.Trace.Stretch;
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
    private final Observation seen;
    private final List<Stretch> stretches;
    private final List<Stretch> lasting;

    /** The first look at each mood, in order. */
    private final List<Look> changes = new ArrayList<>();

    ListingJudge(Program program, Observation seen) {
        this.program = program;
        this.seen = seen;
        this.stretches = new Trace(program).here();
        this.lasting = Trace.lasting(stretches).stream()
                .filter(stretch -> stretch.nanos() > 0)
                .toList();
        for (Look look : seen.looks()) {
            boolean listed = !look.listed().isEmpty();
            if (listed && (changes.isEmpty() || !mood(look).equals(mood(changes.get(changes.size() - 1))))) {
                changes.add(look);
            }
        }
    }

    Optional<Failure> judge() {
        long duration = stretches.stream().mapToLong(Stretch::nanos).sum();
        return name().or(this::order)
                .or(() -> seen.lingering(duration))
                .or(this::everyMood)
                .or(() -> end(duration));
    }

    /** Where moods repeat, one that slipped between two looks would hide a whole extra lap. */
    boolean couldMissALap() {
        boolean repeats = lasting.stream().map(Stretch::mood).distinct().count() < lasting.size();
        return repeats && lasting.stream().anyMatch(stretch -> seen.couldMiss(stretch.nanos()));
    }

    private Optional<Failure> name() {
        return seen.looks().stream()
                .map(Look::listed)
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
        for (Look change : changes) {
            while (next < stretches.size() && !stretches.get(next).mood().equals(mood(change))) {
                due += stretches.get(next++).nanos();
            }
            if (next == stretches.size()) {
                return Optional.of(new Failure(Symptom.WRONG_LISTING, expected(), found()));
            }
            if (change.answered() < due - TOLERANCE) {
                return Optional.of(new Failure(Symptom.TOO_EARLY, expected(), found()));
            }
        }
        return Optional.empty();
    }

    private Optional<Failure> everyMood() {
        int matched = 0;
        for (Look change : changes) {
            if (matched < lasting.size() && lasting.get(matched).mood().equals(mood(change))) {
                matched++;
            }
        }
        return lasting.subList(matched, lasting.size()).isEmpty()
                ? Optional.empty()
                : lasting.stream()
                        .map(Stretch::nanos)
                        .min(Long::compare)
                        .map(shortest -> seen.unseen(shortest, expected(), found()));
    }

    private Optional<Failure> end(long duration) {
        return gone().filter(time -> time < duration - TOLERANCE)
                .map(time -> new Failure(Symptom.TOO_EARLY, expected(), found()));
    }

    /** When it was first missed after having been listed. */
    private Optional<Long> gone() {
        return seen.looks().stream()
                .dropWhile(look -> look.listed().isEmpty())
                .filter(look -> look.listed().isEmpty())
                .findFirst()
                .map(Look::answered);
    }

    private String expected() {
        if (lasting.isEmpty()) {
            return "no other mood in json-status.html, since the program ends or leaves at once";
        }
        return lasting.stream()
                .map(stretch -> quoted(stretch.mood()) + " for " + seconds(stretch.nanos()))
                .collect(Collectors.joining(", ", "listed as ", ", then gone"));
    }

    private String found() {
        if (changes.isEmpty()) {
            return "never listed in json-status.html";
        }
        return changes.stream()
                        .limit(MAX_MOODS_SHOWN)
                        .map(change -> quoted(mood(change)) + " at " + seconds(change.answered()))
                        .collect(Collectors.joining(", ", "listed as ", changes.size() > MAX_MOODS_SHOWN ? "..." : ""))
                + gone().map(time -> ", gone at " + seconds(time)).orElse(", and not gone");
    }

    private static String mood(Look look) {
        return look.listed().get(0).mood();
    }
}
