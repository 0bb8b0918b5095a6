package froggy.lang;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.ProgramArbitraries.Small;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InterpreterPropertiesTest {

    /** A form that is never generated would escape every property test. */
    @Property(seed = "8054", tries = 1)
    void theRandomProgramsHaveEveryForm() {
        assertThat(new Small()
                        .get()
                        .sampleStream()
                        .limit(2000)
                        .<Class<?>>flatMap(program ->
                                Kont.expressions(program.kont()).stream().map(Exp::getClass)))
                .contains(Exp.class.getPermittedSubclasses());
    }

    @Property(seed = "8054", tries = 2000)
    void agreesWithTheReferenceInterpreterAtEveryNanosecondOfEveryStay(@ForAll(supplier = Small.class) Program start) {
        Program program = start;
        for (int hops = 0; hops < 40; hops++) {
            Moment end = ReferenceRunner.advance(program, Long.MAX_VALUE);
            assertThat(Interpreter.end(program)).isEqualTo(end);
            for (long elapsed = 0; elapsed <= Math.min(end.time() + 1, 300); elapsed++) {
                assertThat(Interpreter.advance(program, elapsed)).isEqualTo(ReferenceRunner.advance(program, elapsed));
            }
            if (!(end instanceof Moment.Leaving leaving)) {
                return;
            }
            program = new Program(program.name(), leaving.mood(), leaving.rest());
        }
    }
}
