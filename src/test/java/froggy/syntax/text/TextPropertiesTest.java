package froggy.syntax.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Wild;
import froggy.syntax.BadProgramException;
import froggy.syntax.Mutations;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextPropertiesTest {

    @Property(seed = "1")
    void printingThenParsingKeepsTheMeaning(@ForAll(supplier = Wild.class) Program program) {
        String text = FrogPrinter.print(program);
        List<Exp> work = work(program.kont()).toList();

        assertThat(text).doesNotContainPattern("[\\p{Cc}\\p{Cs}\\u202e&&[^\\n]]");
        assertThat(read(text.getBytes(UTF_8)))
                .isEqualTo(new Program(program.name(), program.mood(), Kont.seq(work, Kont.DONE)));
        assertThat(work(read(FrogPrinter.print(program.kont()).getBytes(UTF_8)).kont()))
                .isEqualTo(work.isEmpty() ? List.of(new Exp.Seq(work)) : work);
    }

    @Property(seed = "2", tries = 250)
    void aMutatedSourceIsRefusedOrIsAProgram(@ForAll(supplier = Wild.class) Program program, @ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 20; i++) {
            String text = i % 4 == 0 ? Json.write(program) : FrogPrinter.print(program);
            Program read;
            try {
                read = read(Mutations.of(text.getBytes(UTF_8), random));
            } catch (BadProgramException refusal) {
                assertThat(refusal.problem()).hasSizeBetween(10, 400).doesNotContainPattern("\\p{Cntrl}");
                assertThat(refusal.place()).isNotNull();
                continue;
            }
            assertThat(ProgramReader.STANDARD
                            .readBody(Json.write(read).getBytes(UTF_8), null)
                            .program())
                    .isEqualTo(read);
        }
    }

    /** A continuation means the expressions that its frames stand for, in order. */
    private static Stream<Exp> work(Kont kont) {
        if (kont instanceof Kont.SeqK k) {
            return Stream.concat(k.steps().stream(), work(k.next()));
        }
        if (kont instanceof Kont.LoopK k) {
            return Stream.concat(Stream.of(new Exp.Loop(k.count(), k.body())), work(k.next()));
        }
        return Stream.empty();
    }

    private static Program read(byte[] source) {
        return ProgramReader.STANDARD.readSource(source, "unnamed").program();
    }
}
