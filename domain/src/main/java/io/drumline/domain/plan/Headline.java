package io.drumline.domain.plan;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan in short: what lists, the live stream and the plans topic carry.
 *
 * @param order the first {@link #LONGEST_ORDER} items, so that a headline always fits one message
 * @param items how many items the whole order has
 * @param buffers the project buffers: the board's, then up to {@link #MOST_PROJECTS} more, worst first
 * @param signals the changes of colour that this plan announces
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
        List<Standing> buffers,
        List<SignalChange> signals,
        PlanChanges changes) {
    public static final int LONGEST_ORDER = 1000;
    public static final int MOST_PROJECTS = 100;

    /** A project buffer in short. */
    public record Standing(
            Buffer.Kind kind,
            String name,
            @Nullable String project,
            double size,
            double consumed,
            double complete,
            Signal signal,
            Instant promisedAt,
            Instant endsAt) {
        public static Standing of(Buffer buffer) {
            return new Standing(
                    buffer.kind(),
                    buffer.name(),
                    buffer.project(),
                    buffer.size(),
                    buffer.consumed(),
                    buffer.complete(),
                    buffer.signal(),
                    buffer.promisedAt(),
                    buffer.endsAt());
        }
    }

    /** Grows with every plan of a board: a revision's first plan, then its final one. */
    public long position() {
        return 2 * revision + (isFinal ? 1 : 0);
    }
}
