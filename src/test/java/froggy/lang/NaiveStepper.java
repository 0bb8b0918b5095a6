package froggy.lang;

import java.util.List;

/** The language as its definition reads: one small step at a time, with no shortcuts. */
final class NaiveStepper {
    private NaiveStepper() {}

    static Moment advance(Program program, long elapsed) {
        String mood = program.mood();
        Kont kont = program.kont();
        long time = 0;
        while (!(kont instanceof Kont.BaseK)) {
            Exp exp;
            if (kont instanceof Kont.SeqK k) {
                List<Exp> steps = k.steps();
                exp = steps.isEmpty() ? null : steps.get(0);
                kont = steps.isEmpty() ? k.next() : new Kont.SeqK(steps.subList(1, steps.size()), k.next());
            } else {
                Kont.LoopK k = (Kont.LoopK) kont;
                exp = k.count() == 0 ? null : k.body();
                kont = k.count() == 0 ? k.next() : new Kont.LoopK(k.count() - 1, k.body(), k.next());
            }
            if (exp instanceof Exp.SetMood setMood) {
                mood = setMood.mood();
            } else if (exp instanceof Exp.Seq seq) {
                kont = new Kont.SeqK(seq.steps(), kont);
            } else if (exp instanceof Exp.Loop loop) {
                kont = new Kont.LoopK(loop.count(), loop.body(), kont);
            } else if (exp instanceof Exp.Goto to) {
                return new Moment.Leaving(mood, time, to, tidy(kont));
            } else if (exp instanceof Exp.Sleep sleep) {
                time += sleep.seconds().movePointRight(9).longValueExact();
                if (time > elapsed) {
                    return new Moment.Asleep(mood, time, tidy(kont));
                }
            }
        }
        return new Moment.Done(mood, time);
    }

    private static Kont tidy(Kont kont) {
        if (kont instanceof Kont.SeqK k) {
            return k.steps().isEmpty() ? tidy(k.next()) : new Kont.SeqK(k.steps(), tidy(k.next()));
        }
        if (kont instanceof Kont.LoopK k) {
            return k.count() == 0 ? tidy(k.next()) : new Kont.LoopK(k.count(), k.body(), tidy(k.next()));
        }
        return kont;
    }
}
