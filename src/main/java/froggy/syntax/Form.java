package froggy.syntax;

import froggy.lang.Exp;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms of both grammars: five expressions and three continuations. */
public enum Form {
    SLEEP("sleep", Parameter.SECONDS),
    SET_MOOD("set-mood", Parameter.MOOD),
    LOOP("loop", Parameter.COUNT, Parameter.EXPRESSION),
    /** Its one parameter may be given any number of times. */
    SEQ("seq", Parameter.EXPRESSION),
    GOTO("goto", Parameter.HOST, Parameter.PORT),
    BASE_K("base-k"),
    SEQ_K("seq-k", Parameter.ARRAY_OF_EXPRESSIONS, Parameter.CONTINUATION),
    LOOP_K("loop-k", Parameter.COUNT, Parameter.EXPRESSION, Parameter.CONTINUATION);

    /** What one argument of a form must be. Error messages use these names. */
    public enum Parameter {
        SECONDS,
        MOOD,
        COUNT,
        HOST,
        PORT,
        EXPRESSION,
        ARRAY_OF_EXPRESSIONS,
        CONTINUATION;

        String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final int MAX_TYPOS = 2;
    private static final int MAX_PLAIN_DIGITS = 21;
    private static final Map<String, Form> BY_WORD =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Form::word, form -> form));

    private final String word;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<Parameter> parameters;

    Form(String word, Parameter... parameters) {
        this.word = word;
        this.parameters = List.of(parameters);
    }

    public String word() {
        return word;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** {@link Parameter#EXPRESSION} or {@link Parameter#CONTINUATION}. */
    public Parameter kind() {
        return word.endsWith("-k") ? Parameter.CONTINUATION : Parameter.EXPRESSION;
    }

    /** The form with this name, in any letter case. */
    public static Optional<Form> named(String name) {
        Form exact = BY_WORD.get(name);
        return Optional.ofNullable(exact != null ? exact : BY_WORD.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The seconds as both syntaxes write them: 600 rather than 6E+2, but 1E+30 rather than thirty zeros. */
    public static BigDecimal seconds(Exp.Sleep sleep) {
        BigDecimal seconds = sleep.seconds();
        boolean plain = seconds.scale() < 0 && seconds.precision() - seconds.scale() <= MAX_PLAIN_DIGITS;
        return plain ? seconds.setScale(0) : seconds;
    }

    /** Refuses a list of arguments that is too long or too short. The error points at {@code where}. */
    public void requireArgumentCount(int found, Argument where) {
        int expected = parameters.size();
        if (this != SEQ && found != expected) {
            String names = parameters.stream().map(Parameter::words).collect(Collectors.joining(", ", " (", ")"));
            throw where.refuse("Expected " + expected + (expected == 1 ? " argument" : " arguments") + " for " + word
                    + (expected == 0 ? "" : names) + " but found " + found);
        }
    }

    /** Says that no form of this kind has this name, and suggests one with a similar name. */
    public static String unknownMessage(String name, Parameter kind, String... alsoKnown) {
        Stream<String> forms =
                Arrays.stream(values()).filter(form -> form.kind() == kind).map(Form::word);
        List<String> words = Stream.concat(Stream.of(alsoKnown), forms).toList();
        String shown = name.isBlank() ? Printable.quote(name) : Printable.excerpt(name);
        String typed = shown.toLowerCase(Locale.ROOT);
        return "Unknown form " + shown + "; "
                + words.stream()
                        .filter(word -> editDistance(typed, word) <= MAX_TYPOS)
                        .min(Comparator.comparingInt(word -> editDistance(typed, word)))
                        .map(word -> "did you mean " + word + "?")
                        .orElse("expected one of " + String.join(", ", words));
    }

    private static int editDistance(String a, String b) {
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
