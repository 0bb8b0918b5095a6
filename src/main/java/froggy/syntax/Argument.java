package froggy.syntax;

import froggy.lang.Exp;
import java.math.BigDecimal;

/** A value given to a form, in JSON or in text. The checks that both syntaxes share are here. */
public interface Argument {
    int MAX_PORT = 65535;

    Place place();

    /** The value as an error message shows it. */
    String describe();

    void warn(Warning warning);

    /** The value as a string, or else an error that says what was {@code expected}. */
    String string(String expected);

    /** The value as a number, or else an error that says what was {@code expected}. */
    BigDecimal number(String expected);

    /** As {@link #number}, for a syntax in which a duration may have to be rounded. */
    default BigDecimal seconds(String expected) {
        return number(expected);
    }

    default BadProgramException refuse(String problem) {
        return new BadProgramException(problem, place());
    }

    default BadProgramException expected(String expected) {
        return refuse("Expected " + expected + " but found " + describe());
    }

    default BadProgramException notWhole(String what) {
        return refuse("Expected " + what + " that is a whole number but found the fraction " + describe());
    }

    /** A name or a mood. */
    default String text(String what) {
        return Limits.requireShort(what, string("a " + what + " as a string"), this::refuse);
    }

    default Exp.Sleep sleep() {
        BigDecimal seconds = bounded(seconds("a number of seconds"));
        if (seconds.signum() < 0) {
            throw refuse("Expected a number of seconds above zero but found the negative " + describe());
        }
        if (seconds.signum() == 0) {
            warn(Warning.ZERO_SLEEP);
        }
        return new Exp.Sleep(seconds);
    }

    default long count() {
        return wholeNumber("a loop count", 0, Long.MAX_VALUE);
    }

    default int port() {
        return (int) wholeNumber("a port", 1, MAX_PORT);
    }

    default String host() {
        String written = string("a host as a string");
        String host = written.strip();
        if (!Hosts.isPlain(host)) {
            throw expected("a host that is a plain DNS name, IPv4 or IPv6 address");
        }
        if (!host.equals(written)) {
            warn(Warning.SPACES_AROUND_HOST);
        }
        return host;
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
