package froggy.syntax;

import froggy.lang.Exp;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A value given to a form. The rules for values live here, whichever syntax wrote them. */
public abstract class Argument {
    private static final Pattern NUMERAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final int MAX_PORT = 65535;

    protected abstract Place place();

    /** The value as an error message shows it. */
    protected abstract String describe();

    protected abstract void warn(Warning warning);

    /** The value as a string, or else a refusal that says what was {@code expected}. */
    protected abstract String string(String expected);

    /** The value as a number, or else a refusal that says what was {@code expected}. */
    protected abstract BigDecimal number(String expected);

    /** As {@link #number}, for a syntax in which a duration may have to be rounded. */
    protected BigDecimal seconds(String expected) {
        return number(expected);
    }

    public final BadProgramException refuse(String problem) {
        return new BadProgramException(problem, place());
    }

    public final BadProgramException expected(String expected) {
        return refuse("Expected " + expected + " but found " + describe());
    }

    public final BadProgramException notWhole(String what) {
        return refuse("Expected " + what + " that is a whole number but found the fraction " + describe());
    }

    /** A name or a mood. */
    public final String text(String what) {
        String text = string("a " + what + " as a string");
        return Limits.requireShort(what, text, this::refuse);
    }

    public final Exp.Sleep sleep() {
        BigDecimal seconds = bounded(seconds("a number of seconds"));
        if (seconds.signum() < 0) {
            throw refuse("Expected a number of seconds above zero but found the negative " + describe());
        }
        if (seconds.signum() == 0) {
            warn(Warning.ZERO_SLEEP);
        }
        return new Exp.Sleep(seconds);
    }

    public final long count() {
        return wholeNumber("a loop count", 0, Long.MAX_VALUE);
    }

    public final int port() {
        return (int) wholeNumber("a port", 1, MAX_PORT);
    }

    public final String host() {
        String written = string("a host as a string");
        String host = written.strip();
        if (!Hosts.isPlain(host)) {
            throw expected("a host that is a plain DNS name, IPv4 or IPv6 address");
        }
        if (!host.equals(written)) {
            warn(Warning.SPACES_ROUND_HOST);
        }
        return host;
    }

    /** Reads a decimal number from its characters. */
    public final BigDecimal numeral(String written, String expected) {
        if (!NUMERAL.matcher(written).matches()) {
            throw expected(expected);
        }
        if (written.length() > Limits.NUMBER_LENGTH) {
            throw refuse(Limits.NUMBER_TOO_LONG);
        }
        try {
            return new BigDecimal(written);
        } catch (NumberFormatException exponentOverflow) {
            throw refuse(Limits.NUMBER_TOO_LONG);
        }
    }

    private long wholeNumber(String what, long min, long max) {
        BigDecimal number = bounded(number(what));
        if (number.scale() > 0) {
            throw notWhole(what);
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw expected(what + " from " + min + " to " + max);
        }
        return number.longValueExact();
    }

    private BigDecimal bounded(BigDecimal written) {
        long exponent = (long) written.precision() - written.scale() - 1;
        if (Math.abs(exponent) > Limits.EXPONENT) {
            throw refuse(Limits.NUMBER_TOO_LONG);
        }
        BigDecimal number = written.stripTrailingZeros();
        if (number.precision() > Limits.DIGITS) {
            throw refuse(Limits.NUMBER_TOO_LONG);
        }
        return number;
    }
}
