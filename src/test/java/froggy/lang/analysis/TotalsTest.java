package froggy.lang.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Interpreter;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Small;
import froggy.lang.ProgramArbitraries.Wild;
import froggy.lang.ReferenceRunner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TotalsTest {

    @Property(seed = "8054", tries = 2000)
    void theTimeHereAgreesWithTheReferenceInterpreter(@ForAll(supplier = Small.class) Program program) {
        assertThat(Totals.of(program.kont()).nanosHere())
                .isEqualTo(ReferenceRunner.advance(program, Long.MAX_VALUE).time());
    }

    @Property(seed = "8054", tries = 2000)
    void theTimeHereAgreesWithTheInterpreterForAnyCountAndSleep(@ForAll(supplier = Wild.class) Program program) {
        assertThat(Totals.of(program.kont()).nanosHere())
                .isEqualTo(Interpreter.end(program).time());
    }
}
