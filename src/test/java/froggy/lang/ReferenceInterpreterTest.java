package froggy.lang;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.ReferenceInterpreter.State;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReferenceInterpreterTest {

    @Test
    void takesOneTransitionAtATime() {
        Exp glad = new Exp.SetMood("glad");
        Exp sleep = new Exp.Sleep(BigDecimal.ONE);
        Exp body = new Exp.Seq(List.of(glad, sleep));
        Exp loop = new Exp.Loop(2, body);
        Kont lastLap = new Kont.LoopK(1, body, Kont.DONE);
        Program program = new Program("Ada", "calm", new Kont.SeqK(List.of(loop), Kont.DONE));

        assertThat(Stream.iterate(ReferenceInterpreter.start(program), ReferenceInterpreter::step)
                        .limit(9))
                .containsExactly(
                        new State(null, "calm", 0, program.kont()),
                        new State(loop, "calm", 0, Kont.DONE),
                        new State(null, "calm", 0, new Kont.LoopK(2, body, Kont.DONE)),
                        new State(body, "calm", 0, lastLap),
                        new State(null, "calm", 0, new Kont.SeqK(List.of(glad, sleep), lastLap)),
                        new State(glad, "calm", 0, new Kont.SeqK(List.of(sleep), lastLap)),
                        new State(null, "glad", 0, new Kont.SeqK(List.of(sleep), lastLap)),
                        new State(sleep, "glad", 0, lastLap),
                        new State(null, "glad", Nanos.SECOND, lastLap));
    }

    @Test
    void aGotoSendsNoEmptyFrames() {
        Exp sleep = new Exp.Sleep(BigDecimal.ONE);
        Kont empties = new Kont.SeqK(List.of(), new Kont.LoopK(3, sleep, new Kont.LoopK(0, sleep, Kont.DONE)));

        assertThat(ReferenceInterpreter.step(new State(new Exp.Goto("localhost", 8055), "calm", 0, empties)))
                .isEqualTo(new State(null, "calm", 0, new Kont.LoopK(3, sleep, Kont.DONE)));
    }
}
