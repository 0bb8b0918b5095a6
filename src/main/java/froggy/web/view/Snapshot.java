package froggy.web.view;

import froggy.host.State;
import froggy.host.Stay;
import froggy.host.Tries;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import java.util.Objects;

/**
 * What anyone may know of a stay at one instant. It holds neither the program nor the journey's secret.
 * Times are nanoseconds, and text that does not apply is empty.
 *
 * @param age the time since it arrived
 * @param elapsed the part of that before it ended
 * @param length how long after its arrival it ends or reaches a goto
 * @param pause the time until its sleep ends or its next try begins, or {@link Nanos#NEVER}
 * @param to the host and port of that goto
 * @param reason why its last try failed, or a remark on how it ended
 * @param doubt whether a failed try may have arrived after all
 * @param previous its page on the server before
 * @param next its page on the server after
 */
public record Snapshot(
        long id,
        String name,
        String mood,
        Phase phase,
        long age,
        long elapsed,
        long length,
        long pause,
        String to,
        int failures,
        String reason,
        boolean doubt,
        String previous,
        String next) {
    private static final Tries NO_TRIES = new Tries(0, 0, "", false);

    public static Snapshot of(Stay stay, long now) {
        return Unpacking.of(stay, program -> of(stay, program, now));
    }

    static Snapshot of(Stay stay, Program program, long now) {
        long elapsed = stay.elapsed(now);
        Moment end = Interpreter.end(program);
        Moment moment = moment(stay, program, now);
        Phase phase = Phase.of(stay.state(), moment);
        Tries tries = tries(stay.state());
        String note = stay.state() instanceof State.Ended ended ? ended.note() : tries.reason();
        long pause = phase == Phase.SLEEPING ? until(moment.time(), elapsed) : until(stay.due(), now);
        return new Snapshot(
                stay.id(),
                program.name(),
                moment.mood(),
                phase,
                Math.max(elapsed, now - stay.arrival()),
                elapsed,
                end.time(),
                pause,
                end instanceof Moment.Leaving leaving ? leaving.to().authority() : "",
                tries.failures(),
                phase == Phase.HANDED_OVER ? "" : note,
                tries.doubt(),
                Objects.requireNonNullElse(stay.hop().from(), ""),
                phase == Phase.HANDED_OVER ? note : "");
    }

    /** A stay that has set off is at its goto, even if it did so just after {@code now} was read. */
    static Moment moment(Stay stay, Program program, long now) {
        boolean setOff = stay.state() instanceof State.Departing || stay.state() instanceof State.Stranded;
        return setOff ? Interpreter.end(program) : Interpreter.advance(program, stay.elapsed(now));
    }

    private static Tries tries(State state) {
        if (state instanceof State.Stranded stranded) {
            return stranded.tries();
        }
        return state instanceof State.Departing departing ? departing.tries() : NO_TRIES;
    }

    static long until(long time, long now) {
        return time == Nanos.NEVER ? Nanos.NEVER : Math.max(0, time - now);
    }

    public String label() {
        return Stay.label(id);
    }

    public String page() {
        return Stay.page(id);
    }

    public String download() {
        return "program.json?id=" + label();
    }
}
