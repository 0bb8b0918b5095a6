package froggy.server.run.stay;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Unicode's full case folding, which makes Σ, σ and ς one letter, and ß the same as SS. Since a name has no known
 * language, the Turkish İ and ı also count as i.
 */
public final class CaseFolding {
    /** What İ becomes in lower case. */
    private static final String DOTTED_I = "i\u0307";

    private CaseFolding() {}

    public static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.chars().allMatch(c -> c < 0x80)) {
            return lower;
        }
        // The way through upper case joins the letters that share a capital.
        return lower.toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ')
                .replace(DOTTED_I, "i");
    }

    /**
     * For a store that keeps names in lower case: the replacements, in order, that finish folding a name as far as a
     * search for this folded text can tell.
     */
    public static Map<String, String> replacementsFor(String folded) {
        Map<String, String> replacements = new LinkedHashMap<>(Replacements.ALL);
        replacements.values().removeIf(letters -> letters.codePoints().noneMatch(c -> folded.indexOf(c) >= 0));
        return replacements;
    }

    /** A class of its own, so that the table is built only if it is used. */
    private static final class Replacements {
        static final Map<String, String> ALL = new LinkedHashMap<>();

        static {
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                    .filter(Character::isLowerCase)
                    .mapToObj(Character::toString)
                    .filter(letter -> !fold(letter).equals(letter))
                    .forEach(letter -> ALL.put(letter, fold(letter)));
            ALL.put(DOTTED_I, "i");
        }
    }
}
