package io.drumline.domain.calendar;

import java.util.List;

/**
 * A resource's days off. They give it a clock of its own, which stands still while it is away: a step that meets a day
 * off keeps its lane and ends that much later. Both clocks read 0 at the plan's start.
 */
public final class Downtime {
    record Stretch(long from, long to) {}

    /** Where each stretch begins on the board's clock, and on the resource's. */
    private final long[] from;

    private final long[] ownFrom;
    /** The minutes away before each stretch, and after the last, less those before the plan's start. */
    private final long[] lost;

    private Downtime(long[] from, long[] ownFrom, long[] lost) {
        this.from = from;
        this.ownFrom = ownFrom;
        this.lost = lost;
    }

    static Downtime of(List<Stretch> ordered) {
        List<Stretch> away =
                ordered.stream().filter(each -> each.to() > each.from()).toList();
        long[] from = new long[away.size()];
        long[] ownFrom = new long[away.size()];
        long[] lost = new long[away.size() + 1];
        lost[0] = -away.stream()
                .mapToLong(each -> Math.min(each.to(), 0) - Math.min(each.from(), 0))
                .sum();
        for (int i = 0; i < away.size(); i++) {
            from[i] = away.get(i).from();
            ownFrom[i] = from[i] - lost[i];
            lost[i + 1] = lost[i] + away.get(i).to() - from[i];
        }
        return new Downtime(from, ownFrom, lost);
    }

    /** True if the resource is never away from the plan's start on. */
    public boolean isNoneAhead() {
        return lost[from.length] == 0;
    }

    /** What the resource's clock reads at a minute of the board's. */
    public long own(long minute) {
        int begun = countBelow(from, minute);
        return begun == 0 ? minute - lost[0] : Math.max(ownFrom[begun - 1], minute - lost[begun]);
    }

    /** The board's minute for work that starts at this reading: after a day off. */
    public long start(long own) {
        return own + lost[countBelow(ownFrom, own + 1)];
    }

    /** The board's minute for work that ends at this reading: before a day off. */
    public long end(long own) {
        return own + lost[countBelow(ownFrom, own)];
    }

    private static int countBelow(long[] sorted, long value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
