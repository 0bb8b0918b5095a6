package froggy.syntax.text;

import froggy.syntax.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as Racket writes it, such as {@code 0.5}, {@code 1/2}, {@code #e5e-1} or {@code #x1F}. It is kept
 * exactly, even after {@code #i}. Its value is {@code numerator / denominator}.
 */
record RacketNumber(BigDecimal numerator, BigInteger denominator) {
    private static final int NANOSECOND_SCALE = 9;

    /** At most one of #e and #i, and at most one radix, in either order. */
    private static final Pattern PREFIX = Pattern.compile("(?:#[ei](?=#[xobd][^#]))?(?:#(?<radix>[xobd]))?(?:#[ei])?");

    private static final Map<String, Radix> RADIXES = Map.of(
            "b", new Radix(2, "[01]", "[edfsl]"),
            "o", new Radix(8, "[0-7]", "[edfsl]"),
            "d", new Radix(10, "[0-9]", "[edfsl]"),
            "x", new Radix(16, "[0-9a-f]", "[sl]"));

    /** A base, and the pattern of what follows the prefix in that base. */
    private record Radix(int base, Pattern numeral) {
        Radix(int base, String digit, String exponentLetter) {
            this(base, Pattern.compile("""
                    (?<sign> [+-]? ) (?= \\.? %1$s ) (?<whole> %1$s*+ )
                    (?: \\. (?<fraction> %1$s*+ ) | / (?<denominator> %1$s++ ) )?
                    (?: %2$s (?<exponent> [+-]? %1$s++ ) )?
                    """.formatted(digit, exponentLetter), Pattern.COMMENTS));
        }

        /** Keeps the arithmetic quick. A larger exponent gives a number that is over the limits anyway. */
        BigInteger maxExponent() {
            return BigInteger.valueOf(base == 10 ? Limits.EXPONENT + Limits.NUMBER_LENGTH : 4 * Limits.DIGITS);
        }

        BigDecimal power(int exponent) {
            if (base == 10) {
                return BigDecimal.ONE.scaleByPowerOfTen(exponent);
            }
            BigDecimal factor = BigDecimal.valueOf(base);
            return (exponent < 0 ? BigDecimal.ONE.divide(factor) : factor).pow(Math.abs(exponent));
        }
    }

    /** Reads a word as a number, or refuses it and says what was {@code expected}. */
    static RacketNumber parse(Datum word, String expected) {
        String written = word.value().toLowerCase(Locale.ROOT);
        Matcher prefix = PREFIX.matcher(written);
        String letter = prefix.lookingAt() ? prefix.group("radix") : null;
        Radix radix = Objects.requireNonNull(RADIXES.get(letter == null ? "d" : letter));
        Matcher parts = radix.numeral().matcher(written).region(prefix.end(), written.length());
        if (word.kind() != Datum.Kind.WORD || !parts.matches()) {
            throw word.expected(expected);
        }
        if (written.length() > Limits.NUMBER_LENGTH) {
            throw word.refuse(Limits.NUMBER_TOO_LONG);
        }
        BigInteger exponent = new BigInteger(group(parts, "exponent", "0"), radix.base());
        if (exponent.abs().compareTo(radix.maxExponent()) > 0) {
            throw word.refuse(Limits.NUMBER_TOO_LONG);
        }
        BigInteger denominator = new BigInteger(group(parts, "denominator", "1"), radix.base());
        if (denominator.signum() == 0) {
            throw word.refuse("Expected " + expected + " but found " + word.describe() + ", which divides by zero");
        }
        String fraction = group(parts, "fraction", "");
        BigInteger digits = new BigInteger(parts.group("sign") + parts.group("whole") + fraction, radix.base());
        BigDecimal power = radix.power(exponent.intValue() - fraction.length());
        BigInteger gcd = digits.gcd(denominator);
        return new RacketNumber(new BigDecimal(digits.divide(gcd)).multiply(power), denominator.divide(gcd));
    }

    /** The value as a decimal, or empty if it has none, as 1/3 has none. */
    Optional<BigDecimal> exact() {
        if (denominator.equals(BigInteger.ONE)) {
            return Optional.of(numerator);
        }
        // A decimal that ends has fewer places than its denominator has bits.
        BigInteger shifted = numerator.unscaledValue().multiply(BigInteger.TEN.pow(denominator.bitLength()));
        return shifted.mod(denominator).signum() == 0
                ? Optional.of(numerator.divide(new BigDecimal(denominator)))
                : Optional.empty();
    }

    /** The exact decimal if there is one. Otherwise it is rounded up to a nanosecond, so that no sleep ends early. */
    BigDecimal seconds() {
        return exact().orElseGet(
                        () -> numerator.divide(new BigDecimal(denominator), NANOSECOND_SCALE, RoundingMode.UP));
    }

    private static String group(Matcher parts, String name, String absent) {
        return Objects.requireNonNullElse(parts.group(name), absent);
    }
}
