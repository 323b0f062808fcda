package io.drumline.domain.schedule;

import java.util.Arrays;

/** How many of one resource's lanes are in use over time, on the resource's own clock. */
final class Lanes {
    private final int lanes;

    /** Stretch i runs from from[i] to from[i + 1] with inUse[i] lanes taken. The last one is free for ever. */
    private long[] from = new long[16];

    private int[] inUse = new int[16];
    private int stretches = 1;

    Lanes(int lanes) {
        this.lanes = lanes;
    }

    /** Takes a lane at the earliest time from {@code ready} on at which one is free throughout, and gives that time. */
    long take(long ready, long length) {
        long start = ready;
        for (int i = stretchAt(ready); i < stretches && from[i] < start + length; i++) {
            if (inUse[i] == lanes) {
                start = from[i + 1];
            }
        }
        int first = splitAt(start);
        int next = splitAt(start + length);
        for (int i = first; i < next; i++) {
            inUse[i]++;
        }
        joinAt(next);
        joinAt(first);
        return start;
    }

    private int stretchAt(long time) {
        int found = Arrays.binarySearch(from, 0, stretches, time);
        return found >= 0 ? found : -found - 2;
    }

    private int splitAt(long time) {
        int at = stretchAt(time);
        if (from[at] == time) {
            return at;
        }
        if (stretches == from.length) {
            from = Arrays.copyOf(from, 2 * stretches);
            inUse = Arrays.copyOf(inUse, 2 * stretches);
        }
        System.arraycopy(from, at, from, at + 1, stretches - at);
        System.arraycopy(inUse, at, inUse, at + 1, stretches - at);
        from[at + 1] = time;
        stretches++;
        return at + 1;
    }

    private void joinAt(int at) {
        if (at > 0 && inUse[at] == inUse[at - 1]) {
            stretches--;
            System.arraycopy(from, at + 1, from, at, stretches - at);
            System.arraycopy(inUse, at + 1, inUse, at, stretches - at);
        }
    }
}
