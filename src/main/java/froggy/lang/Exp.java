package froggy.lang;

import java.math.BigDecimal;
import java.util.List;

/** An expression. None has a value, and only {@link Sleep} takes time. */
public sealed interface Exp {

    /** Waits. The seconds are kept exactly, because they travel on to other servers. */
    record Sleep(BigDecimal seconds) implements Exp {
        public Sleep {
            seconds = seconds.stripTrailingZeros();
        }

        public long nanos() {
            return Nanos.ofSeconds(seconds);
        }
    }

    /** Replaces the mood. */
    record SetMood(String mood) implements Exp {}

    /** Runs the body exactly {@code count} times. */
    record Loop(long count, Exp body) implements Exp {}

    /** Runs each step once, in order. */
    record Seq(List<Exp> steps) implements Exp {
        public Seq {
            steps = List.copyOf(steps);
        }
    }

    /** Sends all the remaining work to another server, and stops here. */
    record Goto(String host, int port) implements Exp {

        /** The server as a URL writes it: {@code localhost:8055} or {@code [::1]:8055}. */
        public String authority() {
            boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
            return (bareIpv6 ? "[" + host + "]" : host) + ":" + port;
        }
    }
}
