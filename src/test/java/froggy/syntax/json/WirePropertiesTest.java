package froggy.syntax.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Small;
import froggy.lang.ProgramArbitraries.Wild;
import froggy.syntax.BadProgramException;
import froggy.syntax.Mutations;
import froggy.syntax.ProgramReader;
import froggy.syntax.packed.PackedProgram;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WirePropertiesTest {

    @Property(seed = "1")
    void decodingAnEncodedProgramGivesItBack(@ForAll(supplier = Wild.class) Program program) {
        String json = Json.write(program);

        assertThat(json).matches("\\p{ASCII}*");
        assertThat(read(ProgramReader.STANDARD, json)).isEqualTo(program);
        assertThat(Json.Binding.INSTANCE.fromJson(json, Program.class)).isEqualTo(program);
    }

    @Test
    void writesTheFieldsInOrderAndInAscii() {
        Exp loop =
                new Exp.Loop(3, new Exp.Seq(List.of(new Exp.Goto("::1", 80), new Exp.Sleep(new BigDecimal("1E+2")))));
        Kont kont = new Kont.SeqK(List.of(loop), new Kont.LoopK(Long.MAX_VALUE, new Exp.SetMood("\ud83d"), Kont.DONE));

        assertThat(Json.write(new Program("Zoë\n", "🐸", kont))).isEqualTo("""
                {"name":"Zo\\u00eb\\n","mood":"\\ud83d\\udc38","kont":{"ty":"seq-k","args":[[\
                {"ty":"loop","args":[3,{"ty":"seq","args":[{"ty":"goto","args":["::1",80]},\
                {"ty":"sleep","args":[100]}]}]}],\
                {"ty":"loop-k","args":[9223372036854775807,{"ty":"set-mood","args":["\\ud83d"]},\
                {"ty":"base-k","args":[]}]}]}}""");
    }

    @Test
    void writesAProgramOfTheGreatestDepth() {
        String source = "(loop 1 ".repeat(198) + "(sleep 1)" + ")".repeat(198);
        Program program = ProgramReader.STANDARD.readSource(source, "Deep").program();

        assertThat(depth(Json.write(program))).isEqualTo(200);
        assertThat(read(ProgramReader.STANDARD, Json.write(program))).isEqualTo(program);
    }

    @Test
    void everyCharacterIsMeasuredAsItIsWritten() {
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            Program program = new Program(String.valueOf((char) c), "", Kont.DONE);

            assertThat(Json.write(program)).hasSize((int) Footprint.bytesNow(program));
        }
    }

    @Property(seed = "2")
    void unpackingAPackedProgramGivesItBack(@ForAll(supplier = Wild.class) Program program) {
        PackedProgram packed = PackedProgram.wrap(PackedProgram.of(program).bytes());

        assertThat(packed.unpack()).isEqualTo(program);
        assertThat(packed.name()).isEqualTo(program.name());
    }

    @Property(seed = "3")
    void whatIsAcceptedIsAcceptedAgainAtEveryHop(@ForAll(supplier = Wild.class) Program program) {
        String json = Json.write(program);
        ProgramReader tightest = new ProgramReader(
                (int) Math.max(json.length(), Footprint.of(program).bytes()));
        assertThat(read(tightest, json)).isEqualTo(program);

        for (Program sent : departures(program, 30)) {
            assertThat(read(tightest, Json.write(sent))).isEqualTo(sent);
        }
    }

    /** Every mood of a small program has one letter, so nothing is overestimated. */
    @Property(seed = "4")
    void theFootprintIsTheLargestDeparture(@ForAll(supplier = Small.class) Program program) {
        List<String> bodies =
                departures(program, Integer.MAX_VALUE).stream().map(Json::write).toList();

        assertThat(Footprint.of(program))
                .isEqualTo(new Footprint(
                        bodies.stream().mapToInt(String::length).max().orElse(0),
                        bodies.stream()
                                .mapToInt(WirePropertiesTest::depth)
                                .max()
                                .orElse(0)));
    }

    @Property(seed = "5")
    void aMutatedBodyIsRefusedOrIsAProgram(@ForAll(supplier = Wild.class) Program program, @ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 20; i++) {
            byte[] body = Mutations.of(Json.write(program).getBytes(UTF_8), random);
            try {
                Program read = ProgramReader.STANDARD.readBody(body, null).program();
                assertThat(read(ProgramReader.STANDARD, Json.write(read))).isEqualTo(read);
                assertThat(Interpreter.end(read).time()).isNotNegative();
            } catch (BadProgramException refusal) {
                assertThat(refusal.problem()).hasSizeBetween(10, 400).doesNotContainPattern("\\p{Cntrl}");
            }
        }
    }

    private static List<Program> departures(Program start, int max) {
        List<Program> sent = new ArrayList<>();
        Program program = start;
        while (sent.size() < max && Interpreter.end(program) instanceof Moment.Leaving leaving) {
            Kont rest = leaving.rest();
            program = new Program(program.name(), leaving.mood(), rest);
            sent.add(program);
        }
        return sent;
    }

    private static int depth(String json) {
        int depth = -1;
        int deepest = 0;
        for (char c : json.toCharArray()) {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }

    private static Program read(ProgramReader reader, String json) {
        return reader.readBody(json.getBytes(UTF_8), null).program();
    }
}
