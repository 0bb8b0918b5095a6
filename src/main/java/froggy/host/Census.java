package froggy.host;

/**
 * How many stays are on each shelf.
 *
 * @param departing those of the running that are at a goto
 * @param weight the {@link Stay#weight} of the running and the stranded together
 */
public record Census(long running, long departing, long stranded, long history, long weight) {

    public long on(Shelf shelf) {
        return switch (shelf) {
            case RUNNING -> running;
            case STRANDED -> stranded;
            case HISTORY -> history;
        };
    }
}
