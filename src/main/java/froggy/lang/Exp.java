package froggy.lang;

import java.math.BigDecimal;
import java.util.List;

/** An expression. None has a value, and only {@link Sleep} takes time. */
public sealed interface Exp {

    /** An operation on expressions. A new form adds a method here, so the compiler finds every visitor. */
    interface Visitor<R> {
        R visitSleep(Sleep sleep);

        R visitSetMood(SetMood setMood);

        R visitLoop(Loop loop);

        R visitSeq(Seq seq);

        R visitGoto(Goto to);
    }

    <R> R accept(Visitor<R> visitor);

    /** Waits. The seconds are kept exactly, because they travel on to other servers. */
    record Sleep(BigDecimal seconds) implements Exp {
        public Sleep {
            seconds = seconds.stripTrailingZeros();
        }

        public long nanos() {
            return Nanos.ofSeconds(seconds);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSleep(this);
        }
    }

    /** Replaces the mood. */
    record SetMood(String mood) implements Exp {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSetMood(this);
        }
    }

    /** Runs the body exactly {@code count} times. */
    record Loop(long count, Exp body) implements Exp {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLoop(this);
        }
    }

    /** Runs each step once, in order. */
    record Seq(List<Exp> steps) implements Exp {
        public Seq {
            steps = List.copyOf(steps);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSeq(this);
        }
    }

    /** Sends all the remaining work to another server, and stops here. */
    record Goto(String host, int port) implements Exp {
        /** The server as a URL writes it: {@code localhost:8055} or {@code [::1]:8055}. */
        public String authority() {
            boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
            return (bareIpv6 ? "[" + host + "]" : host) + ":" + port;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitGoto(this);
        }
    }
}
