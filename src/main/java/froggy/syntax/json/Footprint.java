package froggy.syntax.json;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.lang.Rewriter;
import froggy.syntax.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The most bytes and the deepest nesting that a program will have at any goto, here or on a later
 * server. Both can exceed what arrived, because each loop-k frame repeats its loop's body.
 *
 * <p>The frames are measured exactly, in one pass. The mood is taken to be the program's longest, so a
 * program's footprint never grows as it travels. Without a goto the footprint is zero.
 */
public record Footprint(long bytes, int depth) {
    private static final int PROGRAM_BYTES = "{\"name\":,\"mood\":,\"kont\":}".length();
    private static final int FORM_BYTES = "{\"ty\":\"\",\"args\":[]}".length();

    public static Footprint of(Program program) {
        Measurer measurer = new Measurer();
        Frames atGoto =
                Rewriter.withoutEmptyFrames(program.kont()).accept(measurer).atGoto();
        if (atGoto == null) {
            return new Footprint(0, 0);
        }
        int moodBytes = Math.max(Json.stringBytes(program.mood()), measurer.longestMoodBytes);
        return new Footprint(
                atGoto.bytes() + PROGRAM_BYTES + Json.stringBytes(program.name()) + moodBytes, atGoto.depth());
    }

    /** The bytes of the program's JSON as it is now, less any empty frames, without writing it. */
    public static long bytesNow(Program program) {
        Size size = Rewriter.withoutEmptyFrames(program.kont()).accept(new Measurer());
        return size.bytes() + PROGRAM_BYTES + Json.stringBytes(program.name()) + Json.stringBytes(program.mood());
    }

    /** A form's size as JSON. {@code atGoto} is the most that remains of it at a goto, or null if it reaches none. */
    private record Size(long bytes, int depth, @Nullable Frames atGoto) {}

    /** A chain of frames: its bytes, its depth, and how many frames it has. */
    private record Frames(long bytes, int depth, int count) {
        static final Frames NONE = new Frames(0, 0, 0);

        Frames followedBy(long outerBytes, int outerDepth) {
            return new Frames(bytes + outerBytes, Math.max(depth, count + outerDepth), count + 1);
        }

        static @Nullable Frames max(@Nullable Frames a, @Nullable Frames b) {
            if (a == null || b == null) {
                return a == null ? b : a;
            }
            return new Frames(Math.max(a.bytes, b.bytes), Math.max(a.depth, b.depth), Math.max(a.count, b.count));
        }
    }

    private static final class Measurer implements Exp.Visitor<Size>, Kont.Visitor<Size> {
        private int longestMoodBytes;

        @Override
        public Size visitBaseK(Kont.BaseK frame) {
            return new Size(form(Form.BASE_K), 1, null);
        }

        @Override
        public Size visitSeqK(Kont.SeqK frame) {
            Size steps = steps(frame.steps());
            return frame(seqK(steps.bytes()), steps, frame.next().accept(this));
        }

        @Override
        public Size visitLoopK(Kont.LoopK frame) {
            Size body = loopBody(frame.count(), frame.body());
            return frame(loopK(frame.count(), body.bytes()), body, frame.next().accept(this));
        }

        @Override
        public Size visitSleep(Exp.Sleep sleep) {
            return new Size(form(Form.SLEEP) + Form.seconds(sleep).toString().length(), 1, null);
        }

        @Override
        public Size visitSetMood(Exp.SetMood setMood) {
            int mood = Json.stringBytes(setMood.mood());
            longestMoodBytes = Math.max(longestMoodBytes, mood);
            return new Size(form(Form.SET_MOOD) + mood, 1, null);
        }

        @Override
        public Size visitLoop(Exp.Loop loop) {
            Size body = loopBody(loop.count(), loop.body());
            return new Size(form(Form.LOOP) + digits(loop.count()) + 1 + body.bytes(), 1 + body.depth(), body.atGoto());
        }

        @Override
        public Size visitSeq(Exp.Seq seq) {
            Size steps = steps(seq.steps());
            return new Size(form(Form.SEQ) + steps.bytes(), 1 + steps.depth(), steps.atGoto());
        }

        @Override
        public Size visitGoto(Exp.Goto to) {
            return new Size(form(Form.GOTO) + Json.stringBytes(to.host()) + 1 + digits(to.port()), 1, Frames.NONE);
        }

        private static Size frame(long bytes, Size content, Size next) {
            Frames here = content.atGoto() == null ? null : content.atGoto().followedBy(next.bytes(), next.depth());
            return new Size(
                    bytes + next.bytes(), 1 + Math.max(content.depth(), next.depth()), Frames.max(here, next.atGoto()));
        }

        /** The steps with commas between. A goto in one of them leaves the later ones as a seq-k. */
        private Size steps(List<Exp> steps) {
            long bytes = 0;
            int depth = 0;
            Frames worst = null;
            for (int i = steps.size() - 1; i >= 0; i--) {
                Size step = steps.get(i).accept(this);
                boolean last = i == steps.size() - 1;
                Frames atGoto = step.atGoto();
                worst = Frames.max(worst, atGoto == null || last ? atGoto : atGoto.followedBy(seqK(bytes), 1 + depth));
                bytes += step.bytes() + (last ? 0 : 1);
                depth = Math.max(depth, step.depth());
            }
            return new Size(bytes, depth, worst);
        }

        /** A goto in the first iteration leaves the largest loop-k. */
        private Size loopBody(long count, Exp body) {
            Size size = body.accept(this);
            Frames atGoto = count == 0 ? null : size.atGoto();
            if (atGoto != null && count > 1) {
                atGoto = atGoto.followedBy(loopK(count - 1, size.bytes()), 1 + size.depth());
            }
            return new Size(size.bytes(), size.depth(), atGoto);
        }

        private static long seqK(long stepsBytes) {
            return form(Form.SEQ_K) + "[],".length() + stepsBytes;
        }

        private static long loopK(long count, long bodyBytes) {
            return form(Form.LOOP_K) + digits(count) + ",,".length() + bodyBytes;
        }

        private static long form(Form form) {
            return (long) FORM_BYTES + form.word().length();
        }

        private static int digits(long number) {
            return Long.toString(number).length();
        }
    }
}
