package froggy.course.watch.web;

import java.util.Arrays;

/** How crowded the pond is. class.css gives each size its columns and rows, so that it fits one screen. */
public enum PondSize {
    TINY(3, 6),
    SMALL(6, 3),
    MEDIUM(12, 3),
    LARGE(20, 3),
    HUGE(40, 1),
    PACKED(Integer.MAX_VALUE, 1);

    private final int maxServers;
    private final int frogsPerPad;

    PondSize(int maxServers, int frogsPerPad) {
        this.maxServers = maxServers;
        this.frogsPerPad = frogsPerPad;
    }

    static PondSize of(int servers) {
        return Arrays.stream(values())
                .filter(size -> servers <= size.maxServers)
                .findFirst()
                .orElseThrow();
    }

    public int frogsPerPad() {
        return frogsPerPad;
    }
}
