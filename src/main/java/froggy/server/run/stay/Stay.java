package froggy.server.run.stay;

import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.server.run.time.Alarms;
import froggy.syntax.packed.PackedProgram;
import java.util.OptionalLong;

/**
 * One program's time on this server. The program stays as it arrived: its mood at any moment is worked
 * out from the time since then.
 *
 * @param due when its one alarm fires, or {@link Nanos#NEVER}
 * @param hop the hop that brought it here
 * @param version goes up with each change, so that a store can reject a change that was made to an older version
 */
public record Stay(
        long id, PackedProgram program, long arrival, Origin origin, Hop hop, StayState state, long due, int version)
        implements Alarms.Alarm {
    private static final int ID_RADIX = 36;
    private static final String PAGE_PREFIX = "program.html?id=";
    private static final int OVERHEAD_BYTES = 320;

    /** The default garbage collector gives an array this large whole regions of twice the size. */
    private static final int LARGE_BYTES = 512 * 1024;

    /** The id as users see it. */
    public static String formatId(long id) {
        return Long.toString(id, ID_RADIX);
    }

    public static OptionalLong parseId(String text) {
        try {
            return OptionalLong.of(Long.parseLong(text, ID_RADIX));
        } catch (NumberFormatException malformed) {
            return OptionalLong.empty();
        }
    }

    /** The address of a stay's page, relative to the root of the application. */
    public static String pagePath(long id) {
        return PAGE_PREFIX + formatId(id);
    }

    /** The id in the URL of a stay's page. */
    public static OptionalLong parsePage(String url) {
        int prefix = url.lastIndexOf(PAGE_PREFIX);
        return prefix < 0 ? OptionalLong.empty() : parseId(url.substring(prefix + PAGE_PREFIX.length()));
    }

    /** Where the program stands. One that has ended stands where it was then. */
    public Moment moment(long now) {
        return Interpreter.advance(program.unpack(), elapsed(now));
    }

    /** The nanoseconds that it has run here, by now or by its end. */
    public long elapsed(long now) {
        return Math.max(0, (state instanceof StayState.Ended ended ? ended.time() : now) - arrival);
    }

    /** An estimate of the heap that this takes, with its places in a store's indexes. */
    public long heapBytes() {
        int size = program.size();
        int from = hop.from() == null ? 0 : hop.from().length() + 48;
        return OVERHEAD_BYTES + from + (size < LARGE_BYTES ? size : 2L * size);
    }

    public StayList list() {
        return state instanceof StayState.Ended
                ? StayList.HISTORY
                : state instanceof StayState.Stranded ? StayList.STRANDED : StayList.RUNNING;
    }

    public Stay with(StayState next, long nextDue) {
        return new Stay(id, program, arrival, origin, hop, next, nextDue, version + 1);
    }

    public Stay with(StayState next) {
        return with(next, Nanos.NEVER);
    }

    /** The stay as a restart finds it: a hop that was under way is taken up again at once. */
    public Stay recovered() {
        return state instanceof StayState.Departing ? with(state, arrival) : this;
    }
}
