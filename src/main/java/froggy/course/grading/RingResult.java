package froggy.course.grading;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What became of a program of the ring. The text is safe to print.
 *
 * @param notes what other programs showed, such as an earlier one that was lost
 */
public record RingResult(Outcome outcome, String detail, List<String> notes) {

    RingResult(Outcome outcome, String detail) {
        this(outcome, detail, List.of());
    }

    public enum Outcome {
        RETURNED,
        /** It came back, but not as it should have. */
        DAMAGED,
        LOST,
        INCONCLUSIVE,
        /** None was sent. */
        SKIPPED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    boolean returned() {
        return outcome == Outcome.RETURNED;
    }

    RingResult withNote(String note) {
        return new RingResult(
                outcome, detail, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public List<String> lines() {
        return Stream.concat(Stream.of(outcome.word() + ": " + detail), notes.stream())
                .toList();
    }

    @Override
    public String toString() {
        return String.join("; ", lines());
    }
}
