package io.drumline.sequencer.search;

import io.drumline.domain.calendar.Downtime;
import io.drumline.domain.schedule.Score;
import java.util.Arrays;

/** A schedule in the making: what each resource is doing, and the score so far. Placing an item allocates nothing. */
final class Floor {
    /** An edge is a time, with the lanes in use from then on in its low bits. */
    private static final int BITS = 10;

    private static final long IN_USE = (1 << BITS) - 1;
    private static final long LAST_EDGE = Long.MAX_VALUE;

    private final Shop shop;

    /** For each resource, the times at which its lanes in use change, ending in {@link #LAST_EDGE}. */
    private final long[][] edges;

    private final int[] count;

    /** Each placed item's end. A floor shares it with its branches, which only ever place other items. */
    private final long[] ends;

    long lateness;
    long makespan;
    double flow;

    Floor(Shop shop) {
        this.shop = shop;
        int[] steps = new int[shop.lanes.length];
        for (int resource : shop.resource) {
            steps[resource]++;
        }
        edges = new long[steps.length][];
        for (int r = 0; r < steps.length; r++) {
            edges[r] = new long[2 * steps[r] + 2];
            edges[r][1] = LAST_EDGE;
        }
        count = new int[steps.length];
        Arrays.fill(count, 1);
        ends = new long[shop.weight.length];
    }

    private Floor(Floor other, long[] ends) {
        shop = other.shop;
        edges = new long[other.edges.length][];
        Arrays.setAll(edges, r -> new long[other.edges[r].length]);
        count = new int[edges.length];
        this.ends = ends;
        copy(other);
    }

    /** A copy on which to try what might follow, on the same thread. */
    Floor branch() {
        return new Floor(this, ends);
    }

    /** A copy that shares nothing. */
    Floor apart() {
        return new Floor(this, ends.clone());
    }

    /** Goes back to where a floor that this one branched from, or another of its branches, stands. */
    void copy(Floor other) {
        for (int r = 0; r < edges.length; r++) {
            count[r] = other.count[r];
            System.arraycopy(other.edges[r], 0, edges[r], 0, count[r] + 1);
        }
        lateness = other.lateness;
        makespan = other.makespan;
        flow = other.flow;
    }

    /** Places an item whose blockers are placed, and gives its end. */
    long place(int item) {
        long ready = shop.notBefore[item];
        for (int blocker : shop.blockers[item]) {
            ready = Math.max(ready, ends[blocker]);
        }
        long end = 0;
        for (int step = shop.firstStep[item], last = shop.firstStep[item + 1]; step < last; step++) {
            long fixed = shop.fixedEnd[step];
            end = Math.max(end, fixed != 0 ? fixed : placeStep(step, Math.max(ready, end)));
        }
        ends[item] = end;
        lateness += Math.max(end, shop.due[item]) - shop.due[item];
        makespan = Math.max(makespan, end);
        flow += shop.weight[item] * (double) end;
        return end;
    }

    /** Places a stretch of an order, and gives how many steps that was. */
    int placeAll(int[] order, int from, int to) {
        int steps = 0;
        for (int place = from; place < to; place++) {
            place(order[place]);
            steps += shop.stepsOf(order[place]);
        }
        return steps;
    }

    long placeStep(int step, long ready) {
        int resource = shop.resource[step];
        Downtime clock = shop.clock[resource];
        return clock == null
                ? take(resource, ready, shop.length[step])
                : clock.end(take(resource, clock.own(ready), shop.length[step]));
    }

    /** Takes the first lane that is free for long enough, and gives the time at which it is free again. */
    private long take(int resource, long ready, long length) {
        long[] edge = edges[resource];
        int lanes = shop.lanes[resource];
        int size = count[resource];
        if (ready > edge[size - 1] >> BITS) {
            edge[size] = ready << BITS | 1;
            edge[size + 1] = (ready + length) << BITS;
            edge[size + 2] = LAST_EDGE;
            count[resource] = size + 2;
            return ready + length;
        }
        int first = stretchAt(edge, size, ready);
        int last = first;
        long start = ready;
        while (true) {
            long next = edge[last + 1] >> BITS;
            if ((edge[last] & IN_USE) == lanes) {
                start = next;
                first = last + 1;
            } else if (next >= start + length) {
                break;
            }
            last++;
        }
        long end = start + length;
        long before = edge[first] & IN_USE;
        long after = edge[last] & IN_USE;
        for (int i = first; i <= last; i++) {
            edge[i]++;
        }
        if (edge[last + 1] >> BITS != end) {
            insert(edge, size++, last + 1, end << BITS | after);
        } else if ((edge[last + 1] & IN_USE) == after + 1) {
            remove(edge, size--, last + 1);
        }
        if (edge[first] >> BITS != start) {
            edge[first]--;
            insert(edge, size++, first + 1, start << BITS | (before + 1));
        } else if (first > 0 && (edge[first - 1] & IN_USE) == before + 1) {
            remove(edge, size--, first);
        }
        count[resource] = size;
        return end;
    }

    /** Most steps are ready near the end of what is placed, so the look starts there. */
    private static int stretchAt(long[] edge, int size, long time) {
        long key = time << BITS | IN_USE;
        int low = size - 1;
        for (int near = Math.max(0, size - 5); low > near && edge[low] > key; ) {
            low--;
        }
        if (edge[low] <= key) {
            return low;
        }
        int span = low;
        for (low = 0; span > 1; ) {
            int half = span >>> 1;
            low += (int) ((edge[low + half] - key - 1) >> 63) & half;
            span -= half;
        }
        return low;
    }

    private static void insert(long[] edge, int size, int at, long value) {
        if (at == size) {
            edge[at + 1] = LAST_EDGE;
        } else {
            System.arraycopy(edge, at, edge, at + 1, size + 1 - at);
        }
        edge[at] = value;
    }

    private static void remove(long[] edge, int size, int at) {
        System.arraycopy(edge, at + 1, edge, at, size - at);
    }

    Score score() {
        return new Score(lateness, makespan, flow);
    }

    /** Strictly better. No figure falls as items are placed, so a floor that fails this never will. */
    boolean beats(long otherLateness, long otherMakespan, double otherFlow) {
        if (lateness != otherLateness) {
            return lateness < otherLateness;
        }
        boolean byMakespan = shop.byMakespan ? makespan != otherMakespan : flow == otherFlow;
        return byMakespan ? makespan < otherMakespan : flow < otherFlow;
    }

    boolean beats(Score other) {
        return beats(other.lateness(), other.makespan(), other.flowUnits());
    }
}
