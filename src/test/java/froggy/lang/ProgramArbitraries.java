package froggy.lang;

import static net.jqwik.api.Arbitraries.frequencyOf;
import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.just;
import static net.jqwik.api.Arbitraries.longs;
import static net.jqwik.api.Arbitraries.of;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Arbitraries.strings;
import static net.jqwik.api.Combinators.combine;

import java.math.BigDecimal;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Tuple;

/** Random programs for property tests. All their gotos are to loopback. */
public final class ProgramArbitraries {
    private ProgramArbitraries() {}

    /** Small counts and whole nanoseconds, so that the reference interpreter can run them. */
    public static final class Small implements ArbitrarySupplier<Program> {
        @Override
        public Arbitrary<Program> get() {
            return programs(
                    of("a", "b", "c", "d"),
                    longs().between(0, 3),
                    integers().between(0, 4).map(nanos -> BigDecimal.valueOf(nanos, 9)));
        }
    }

    /** Any text, any count and any sleep. */
    public static final class Wild implements ArbitrarySupplier<Program> {
        @Override
        public Arbitrary<Program> get() {
            return programs(
                    oneOf(
                            strings().withCharRange('\0', '\uffff').ofMaxLength(8),
                            strings()
                                    .withChars("\"\\\n\r\t\0 ;()[]<>&é\ud83d\udc38\u201c\u202e")
                                    .ofMaxLength(8)),
                    oneOf(longs().between(0, 11), longs().greaterOrEqual(0)),
                    combine(longs().greaterOrEqual(0), integers().between(-40, 40))
                            .as(BigDecimal::valueOf));
        }
    }

    private static Arbitrary<Program> programs(
            Arbitrary<String> text, Arbitrary<Long> count, Arbitrary<BigDecimal> seconds) {
        Arbitrary<Exp> leaf = frequencyOf(
                Tuple.of(3, seconds.<Exp>map(Exp.Sleep::new)),
                Tuple.of(3, text.<Exp>map(Exp.SetMood::new)),
                Tuple.of(
                        1,
                        combine(of("localhost", "127.0.0.1", "::1", "[::1]"), of(1, 8055, 65535))
                                .<Exp>as(Exp.Goto::new)));
        Arbitrary<Exp> exp = leaf;
        for (int depth = 0; depth < 4; depth++) {
            exp = oneOf(
                    leaf,
                    combine(count, exp).as(Exp.Loop::new),
                    exp.list().ofMaxSize(4).map(Exp.Seq::new));
        }
        Arbitrary<Kont> kont = just(Kont.DONE);
        for (int frames = 0; frames < 3; frames++) {
            kont = oneOf(
                    kont,
                    combine(exp.list().ofMaxSize(4), kont).as(Kont.SeqK::new),
                    combine(count, exp, kont).as(Kont.LoopK::new));
        }
        return combine(text, text, kont).as(Program::new).withoutEdgeCases();
    }
}
