package froggy.lang;

import java.util.List;

/** Copies a program, leaving out its empty frames. A subclass overrides the methods for what it changes. */
public class Rewriter implements Exp.Visitor<Exp>, Kont.Visitor<Kont> {
    /** Servers accept empty frames, but never send them. The expressions are shared rather than copied. */
    public static Kont withoutEmptyFrames(Kont kont) {
        return kont.accept(new Rewriter() {
            @Override
            protected Exp rewrite(Exp exp) {
                return exp;
            }

            @Override
            protected List<Exp> rewrite(List<Exp> steps) {
                return steps;
            }
        });
    }

    protected Exp rewrite(Exp exp) {
        return exp.accept(this);
    }

    protected List<Exp> rewrite(List<Exp> steps) {
        return steps.stream().map(this::rewrite).toList();
    }

    @Override
    public Exp visitSleep(Exp.Sleep sleep) {
        return sleep;
    }

    @Override
    public Exp visitSetMood(Exp.SetMood setMood) {
        return setMood;
    }

    @Override
    public Exp visitLoop(Exp.Loop loop) {
        return new Exp.Loop(loop.count(), rewrite(loop.body()));
    }

    @Override
    public Exp visitSeq(Exp.Seq seq) {
        return new Exp.Seq(rewrite(seq.steps()));
    }

    @Override
    public Exp visitGoto(Exp.Goto to) {
        return to;
    }

    @Override
    public Kont visitBaseK(Kont.BaseK frame) {
        return frame;
    }

    @Override
    public Kont visitSeqK(Kont.SeqK frame) {
        return Kont.seq(rewrite(frame.steps()), frame.next().accept(this));
    }

    @Override
    public Kont visitLoopK(Kont.LoopK frame) {
        return Kont.loop(frame.count(), rewrite(frame.body()), frame.next().accept(this));
    }
}
