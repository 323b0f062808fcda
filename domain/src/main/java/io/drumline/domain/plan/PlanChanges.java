package io.drumline.domain.plan;

import java.util.List;

/**
 * What differs from the plan before. Each list holds its first {@link #MOST} entries.
 *
 * @param moved the fewest items whose moves turn the order before into this one
 * @param makespan hours more than before
 * @param flowTime hours more than before
 */
public record PlanChanges(
        boolean orderChanged,
        List<String> added,
        List<String> removed,
        List<Move> moved,
        List<Resized> resized,
        double makespan,
        double flowTime) {
    public static final int MOST = 50;

    /** Places count from 1. */
    public record Move(String item, int from, int to) {
        /** It passed as many items as passed it, or as arrived or left ahead of it. */
        public boolean keptItsPlace() {
            return from == to;
        }
    }

    /** A step whose hours of work left changed. */
    public record Resized(String item, String resource, double from, double to) {}
}
