package froggy.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Writes the layout that {@link PackedProgram} describes. */
final class Packer {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream(128);

    private Packer() {}

    static byte[] pack(Program program) {
        Packer packer = new Packer();
        packer.text(program.name());
        packer.text(program.mood());
        packer.kont(program.kont());
        return packer.out.toByteArray();
    }

    private void kont(Kont kont) {
        if (kont instanceof Kont.SeqK k) {
            out.write(PackedProgram.SEQ_K);
            steps(k.steps());
            kont(k.next());
        } else if (kont instanceof Kont.LoopK k) {
            out.write(PackedProgram.LOOP_K);
            number(k.count());
            exp(k.body());
            kont(k.next());
        } else {
            out.write(PackedProgram.BASE_K);
        }
    }

    private void exp(Exp exp) {
        if (exp instanceof Exp.Sleep sleep) {
            byte[] unscaled = sleep.seconds().unscaledValue().toByteArray();
            out.write(PackedProgram.SLEEP);
            number(Integer.toUnsignedLong(sleep.seconds().scale()));
            number(unscaled.length);
            out.writeBytes(unscaled);
        } else if (exp instanceof Exp.SetMood setMood) {
            out.write(PackedProgram.SET_MOOD);
            text(setMood.mood());
        } else if (exp instanceof Exp.Loop loop) {
            out.write(PackedProgram.LOOP);
            number(loop.count());
            exp(loop.body());
        } else if (exp instanceof Exp.Seq seq) {
            out.write(PackedProgram.SEQ);
            steps(seq.steps());
        } else {
            Exp.Goto to = (Exp.Goto) exp;
            out.write(PackedProgram.GOTO);
            text(to.host());
            number(to.port());
        }
    }

    private void steps(List<Exp> steps) {
        number(steps.size());
        steps.forEach(this::exp);
    }

    /** Not UTF-8, which would lose lone surrogates. */
    private void text(String text) {
        byte[] latin1 = text.getBytes(ISO_8859_1);
        if (new String(latin1, ISO_8859_1).equals(text)) {
            number(2L * text.length());
            out.writeBytes(latin1);
            return;
        }
        number(2L * text.length() + 1);
        for (int i = 0; i < text.length(); i++) {
            out.write(text.charAt(i) >> 8);
            out.write(text.charAt(i));
        }
    }

    private void number(long number) {
        long rest = number;
        for (; rest > 0x7f; rest >>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }
}
