package froggy.web.view;

import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;

import froggy.syntax.Printable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Times, numbers and strangers' text as the pages put them. */
public final class Formats {

    private record Unit(long nanos, String one, String many) {
        String of(long count) {
            return count + " " + (count == 1 ? one : many);
        }
    }

    private static final long MINUTE = 60 * SECOND;
    private static final List<Unit> UNITS = List.of(
            new Unit(365 * DAY, "year", "years"),
            new Unit(DAY, "day", "days"),
            new Unit(60 * MINUTE, "h", "h"),
            new Unit(MINUTE, "min", "min"),
            new Unit(SECOND, "s", "s"));

    /** As many as froggy.css has colours. */
    private static final int HUES = 8;

    private Formats() {}

    /** Such as {@code 0.25 s} or {@code 3 min 20 s}: never more than two units. */
    public static String duration(long nanos) {
        if (nanos == NEVER) {
            return "for ever";
        }
        for (int i = 0; i < UNITS.size() - 1; i++) {
            Unit unit = UNITS.get(i);
            if (nanos >= unit.nanos()) {
                Unit smaller = UNITS.get(i + 1);
                long rest = nanos % unit.nanos() / smaller.nanos();
                return unit.of(nanos / unit.nanos()) + (rest == 0 ? "" : " " + smaller.of(rest));
            }
        }
        BigDecimal seconds = BigDecimal.valueOf(nanos, 9).setScale(nanos < MILLISECOND ? 9 : 3, RoundingMode.DOWN);
        return seconds.stripTrailingZeros().toPlainString() + " s";
    }

    /** A countdown, which shows a whole second until it is over. */
    static String countdown(long nanos) {
        return duration(nanos > NEVER - SECOND ? NEVER : Math.max(1, (nanos + SECOND - 1) / SECOND) * SECOND);
    }

    public static String ago(long nanos) {
        return nanos < SECOND ? "just now" : duration(nanos / SECOND * SECOND) + " ago";
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Cut to about so many characters, with those that would act rather than show written as escapes. */
    public static String text(String text, int length) {
        return Printable.escape(Printable.shorten(text, length));
    }

    /** A name or a mood. A blank one is put in quotes, so that there is something to see and to click. */
    public static String label(String text, int length) {
        boolean blank =
                text.codePoints().allMatch(c -> Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
        return blank ? '"' + text(text, length) + '"' : text(text, length);
    }

    /** The style class that colours this text, the same on every server so that a frog can be followed by eye. */
    public static String hue(String text) {
        return "hue-" + hashIndex(text, HUES);
    }

    static int hashIndex(String text, int choices) {
        return (int) (((text.hashCode() * 0x9e3779b97f4a7c15L) >>> 40) % choices);
    }

    /** For SVG attributes, whatever the server's locale. */
    static String decimal(double number) {
        return String.format(Locale.ROOT, "%.2f", number);
    }
}
