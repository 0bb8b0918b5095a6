package froggy.host;

/**
 * How many stays are on each shelf.
 *
 * @param departing those of the running that are at a goto
 */
public record Census(long running, long departing, long stranded, long history) {

    public long on(Shelf shelf) {
        return switch (shelf) {
            case RUNNING -> running;
            case STRANDED -> stranded;
            case HISTORY -> history;
        };
    }
}
