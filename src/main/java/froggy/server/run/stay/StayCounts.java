package froggy.server.run.stay;

/** How many stays are in each list. The departing ones, which are at a goto, also count as running. */
public record StayCounts(long running, long departing, long stranded, long history) {

    public long of(StayList stayList) {
        return switch (stayList) {
            case RUNNING -> running;
            case STRANDED -> stranded;
            case HISTORY -> history;
        };
    }
}
