package io.drumline.domain.forecast;

import java.util.Arrays;

/** When something ended in each run of a simulation, in minutes. */
public final class Ends {
    private final long[] sorted;

    Ends(long[] ends) {
        sorted = ends;
        Arrays.sort(sorted);
    }

    /** The end that one more run would keep with a chance of so many in a hundred. */
    public long percentile(int percent) {
        return sorted[Math.min(sorted.length, (percent * (sorted.length + 1) + 99) / 100) - 1];
    }

    /** The share of runs that had ended by then. */
    public double chanceBy(long minute) {
        return (double) Arrays.stream(sorted).filter(end -> end <= minute).count() / sorted.length;
    }
}
