package froggy.host.stay;

/**
 * How many stays are in each list.
 *
 * @param departing those of the running that are at a goto
 */
public record StayCounts(long running, long departing, long stranded, long history) {

    public long of(StayList stayList) {
        return switch (stayList) {
            case RUNNING -> running;
            case STRANDED -> stranded;
            case HISTORY -> history;
        };
    }
}
