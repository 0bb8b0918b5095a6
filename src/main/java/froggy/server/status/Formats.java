package froggy.server.status;

import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static java.util.stream.Collectors.joining;

import froggy.syntax.Printable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;

/** Formats times, numbers and untrusted text for the pages. */
public final class Formats {

    private record Unit(long nanos, LongFunction<String> format) {}

    private static final List<Unit> UNITS = List.of(
            new Unit(365 * DAY, years -> count(years, "year")),
            new Unit(DAY, days -> count(days, "day")),
            new Unit(3600 * SECOND, hours -> hours + " h"),
            new Unit(60 * SECOND, minutes -> minutes + " min"),
            new Unit(SECOND, seconds -> seconds + " s"));

    /** As many as froggy.css has colours. */
    public static final int HUES = 8;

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
                return unit.format().apply(nanos / unit.nanos())
                        + (rest == 0 ? "" : " " + smaller.format().apply(rest));
            }
        }
        BigDecimal seconds = BigDecimal.valueOf(nanos, 9).setScale(nanos < MILLISECOND ? 9 : 3, RoundingMode.DOWN);
        return seconds.stripTrailingZeros().toPlainString() + " s";
    }

    /** Rounds up to whole seconds, and never shows less than one. */
    public static String countdown(long nanos) {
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

    /** Shortens text to about {@code length} characters, and escapes its control characters. */
    public static String text(String text, int length) {
        return Printable.escape(Printable.shorten(text, length));
    }

    /** For a {@code pre} element: keeps line breaks and indentation, and escapes every other control character. */
    public static String lines(String text) {
        return Arrays.stream(text.replace("\t", "    ").split("\r?\n", -1))
                .map(Printable::escape)
                .collect(joining("\n"));
    }

    /** A name or a mood. A blank one is put in quotes, so that there is something to see and to click. */
    public static String label(String text, int length) {
        boolean blank =
                text.codePoints().allMatch(c -> Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
        return blank ? '"' + text(text, length) + '"' : text(text, length);
    }

    /** The CSS class that colours this text. It is the same on every server, so a program keeps its colour. */
    public static String hue(String text) {
        return hue(hashIndex(text, HUES));
    }

    public static String hue(int index) {
        return "hue-" + index;
    }

    /** The multiplication spreads similar texts over the choices. */
    public static int hashIndex(String text, int choices) {
        return (int) (((text.hashCode() * 0x9e3779b97f4a7c15L) >>> 40) % choices);
    }

    /** A length for an SVG attribute. */
    public static String percent(double percent) {
        return String.format(Locale.ROOT, "%.2f%%", percent);
    }

    /** A constant as URLs, JSON and CSS spell it, such as {@code handed-over}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A constant as a button or a tab shows it, such as {@code Cancel}. */
    public static String title(Enum<?> constant) {
        return constant.name().charAt(0) + word(constant).substring(1);
    }
}
