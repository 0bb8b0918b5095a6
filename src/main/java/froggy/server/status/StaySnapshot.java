package froggy.server.status;

import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import java.util.Objects;

/**
 * The public facts of a stay at one instant. It holds neither the program nor the journey's secret.
 * Lengths of time are nanoseconds, and text that does not apply is empty.
 *
 * @param age the time since it arrived
 * @param elapsed the time from its arrival until now or its end
 * @param length how long after its arrival it ends or reaches a goto
 * @param untilWake the time until its sleep ends or its next try begins, or {@link Nanos#NEVER}
 * @param destination the host and port of that goto
 * @param reason why its last try failed, or a remark on how it ended
 * @param mayHaveArrived whether the next server may have it, though it has not said so
 * @param previousUrl its page on the server before
 * @param nextUrl its page on the server after
 */
public record StaySnapshot(
        long id,
        int version,
        String name,
        String mood,
        StayPhase phase,
        long age,
        long elapsed,
        long length,
        long untilWake,
        String destination,
        int failures,
        String reason,
        boolean mayHaveArrived,
        String previousUrl,
        String nextUrl) {

    public static StaySnapshot of(Stay stay, long now) {
        return of(stay, stay.program().unpack(), now);
    }

    public static StaySnapshot of(Stay stay, Program program, long now) {
        long elapsed = stay.elapsed(now);
        Moment end = Interpreter.end(program);
        Moment moment = moment(stay, program, now);
        StayPhase phase = StayPhase.of(stay.state(), moment);
        RetryState retries = stay.state() instanceof StayState.AtGoto atGoto ? atGoto.retries() : RetryState.first(0);
        String note = stay.state() instanceof StayState.Ended ended ? ended.note() : retries.reason();
        long untilWake = phase == StayPhase.SLEEPING ? until(moment.time(), elapsed) : until(stay.due(), now);
        return new StaySnapshot(
                stay.id(),
                stay.version(),
                program.name(),
                moment.mood(),
                phase,
                Math.max(elapsed, now - stay.arrival()),
                elapsed,
                end.time(),
                untilWake,
                end instanceof Moment.Leaving leaving ? leaving.to().authority() : "",
                retries.failures(),
                phase == StayPhase.HANDED_OVER ? "" : note,
                stay.state().mayHaveArrived(),
                Objects.requireNonNullElse(stay.hop().from(), ""),
                phase == StayPhase.HANDED_OVER ? note : "");
    }

    /** A departing or stranded stay is at its goto, even if it got there after {@code now} was read. */
    public static Moment moment(Stay stay, Program program, long now) {
        return stay.state() instanceof StayState.AtGoto
                ? Interpreter.end(program)
                : Interpreter.advance(program, stay.elapsed(now));
    }

    public static long until(long time, long now) {
        return time == Nanos.NEVER ? Nanos.NEVER : Math.max(0, time - now);
    }

    public String formattedId() {
        return Stay.formatId(id);
    }

    public String pagePath() {
        return Stay.pagePath(id);
    }

    public String downloadPath() {
        return "program.json?id=" + formattedId();
    }
}
