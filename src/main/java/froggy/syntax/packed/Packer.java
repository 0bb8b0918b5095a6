package froggy.syntax.packed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes the layout that {@link PackedProgram} describes. */
final class Packer implements Exp.Visitor<Packer>, Kont.Visitor<Packer> {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream(128);

    static byte[] pack(Program program) {
        Packer packer = new Packer().text(program.name()).text(program.mood());
        return program.kont().accept(packer).out.toByteArray();
    }

    @Override
    public Packer visitBaseK(Kont.BaseK frame) {
        return number(PackedProgram.BASE_K);
    }

    @Override
    public Packer visitSeqK(Kont.SeqK frame) {
        number(PackedProgram.SEQ_K).steps(frame.steps());
        return frame.next().accept(this);
    }

    @Override
    public Packer visitLoopK(Kont.LoopK frame) {
        number(PackedProgram.LOOP_K).number(frame.count()).exp(frame.body());
        return frame.next().accept(this);
    }

    @Override
    public Packer visitSleep(Exp.Sleep sleep) {
        byte[] unscaled = sleep.seconds().unscaledValue().toByteArray();
        number(PackedProgram.SLEEP)
                .number(Integer.toUnsignedLong(sleep.seconds().scale()));
        return number(unscaled.length).bytes(unscaled);
    }

    @Override
    public Packer visitSetMood(Exp.SetMood setMood) {
        return number(PackedProgram.SET_MOOD).text(setMood.mood());
    }

    @Override
    public Packer visitLoop(Exp.Loop loop) {
        return number(PackedProgram.LOOP).number(loop.count()).exp(loop.body());
    }

    @Override
    public Packer visitSeq(Exp.Seq seq) {
        return number(PackedProgram.SEQ).steps(seq.steps());
    }

    @Override
    public Packer visitGoto(Exp.Goto to) {
        return number(PackedProgram.GOTO).text(to.host()).number(to.port());
    }

    private Packer exp(Exp exp) {
        return exp.accept(this);
    }

    private Packer steps(List<Exp> steps) {
        number(steps.size());
        steps.forEach(this::exp);
        return this;
    }

    /** Writes Latin-1 or UTF-16, because UTF-8 would lose lone surrogates. */
    private Packer text(String text) {
        byte[] latin1 = text.getBytes(ISO_8859_1);
        if (new String(latin1, ISO_8859_1).equals(text)) {
            return number(2L * text.length()).bytes(latin1);
        }
        ByteBuffer units = ByteBuffer.allocate(2 * text.length());
        units.asCharBuffer().put(text);
        return number(2L * text.length() + 1).bytes(units.array());
    }

    private Packer bytes(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    private Packer number(long number) {
        long rest = number;
        for (; rest > 0x7f; rest >>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
        return this;
    }
}
