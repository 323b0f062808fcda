package io.drumline.domain.plan;

import java.time.Instant;
import java.util.List;

/**
 * A plan in short: what lists, the live stream and the plans topic carry.
 *
 * @param order the first {@link #LONGEST_ORDER} items, so that a headline always fits one message
 * @param items how many items the whole order has
 * @param changes against the plan of the revision before
 */
public record Headline(
        String board,
        long revision,
        Instant asOf,
        boolean isFinal,
        String algorithm,
        List<String> order,
        int items,
        double makespan,
        double flowTime,
        double lateness,
        Instant endsAt,
        PlanChanges changes) {
    public static final int LONGEST_ORDER = 1000;

    /** Grows with every plan of a board: a revision's first plan, then its final one. */
    public long position() {
        return 2 * revision + (isFinal ? 1 : 0);
    }
}
