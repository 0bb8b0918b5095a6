package froggy.syntax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms of both grammars: five expressions and three continuations. */
enum Form {
    SLEEP("sleep", "seconds"),
    SET_MOOD("set-mood", "mood"),
    LOOP("loop", "count, expression"),
    SEQ("seq", "expression, ..."),
    GOTO("goto", "host, port"),
    BASE_K("base-k", ""),
    SEQ_K("seq-k", "array of expressions, continuation"),
    LOOP_K("loop-k", "count, expression, continuation");

    private static final int MOST_TYPOS = 2;
    private static final Map<String, Form> BY_WORD =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Form::word, Function.identity()));

    private final String word;
    private final String parameters;

    Form(String word, String parameters) {
        this.word = word;
        this.parameters = parameters;
    }

    String word() {
        return word;
    }

    boolean isExpression() {
        return !word.endsWith("-k");
    }

    /** The form with this name, in any letter case. */
    static Optional<Form> named(String name) {
        return Optional.ofNullable(BY_WORD.get(name.toLowerCase(Locale.ROOT)));
    }

    String wrongCount(int expected, int found) {
        return "Expected " + expected + (expected == 1 ? " argument" : " arguments") + " for " + word
                + (expected == 0 ? "" : " (" + parameters + ")") + " but found " + found;
    }

    /** Says that no expression, or no continuation, has this name, and suggests one that has a similar name. */
    static String unknown(String name, boolean expression, String... alsoKnown) {
        Stream<String> forms = Arrays.stream(values())
                .filter(form -> form.isExpression() == expression)
                .map(Form::word);
        List<String> words = Stream.concat(Stream.of(alsoKnown), forms).toList();
        String shown = name.isBlank() ? Printable.quote(name) : Printable.excerpt(name);
        String typed = shown.toLowerCase(Locale.ROOT);
        return "Unknown form " + shown + "; "
                + words.stream()
                        .filter(word -> typos(typed, word) <= MOST_TYPOS)
                        .min(Comparator.comparingInt(word -> typos(typed, word)))
                        .map(word -> "did you mean " + word + "?")
                        .orElse("expected one of " + String.join(", ", words));
    }

    /** The edit distance. */
    private static int typos(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
