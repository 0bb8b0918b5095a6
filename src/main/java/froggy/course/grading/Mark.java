package froggy.course.grading;

import java.math.BigDecimal;
import java.util.Optional;

/** One cell of a {@link Gradebook}: a number, a word or nothing. The note is a sentence, or is empty. */
public record Mark(Optional<BigDecimal> number, String word, String note) {
    public static Mark of(BigDecimal number) {
        return new Mark(Optional.of(number), "", "");
    }

    static Mark word(String word) {
        return new Mark(Optional.empty(), word, "");
    }

    /** An empty cell, and why. */
    public static Mark none(String note) {
        return new Mark(Optional.empty(), "", note);
    }

    public Mark withNote(String sentence) {
        return new Mark(number, word, note.isEmpty() ? sentence : note.replaceFirst("\\.?$", ". ") + sentence);
    }
}
