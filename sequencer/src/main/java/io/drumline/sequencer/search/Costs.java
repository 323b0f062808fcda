package io.drumline.sequencer.search;

import io.drumline.domain.matrix.Row;
import io.drumline.domain.schedule.Score;

/**
 * What annealing lowers: a sum over items, so that a move shows its worth item by item. The makespan alone would give
 * no hint from most moves, so it enters as the minutes by which each item ends after a target.
 *
 * @param perFlow for a minute of an item's end, times its weight in units
 * @param perLate for a minute past an item's due date
 * @param perOver for a minute past the target
 */
record Costs(double perFlow, double perLate, double perOver, long target) {

    /** Roughly what an order of this score costs. */
    double about(Score score) {
        return perFlow * score.flowUnits() + perLate * (double) score.lateness() + penalty(score.makespan(), Row.NEVER);
    }

    double penalty(long end, long due) {
        return perLate * (double) (Math.max(end, due) - due) + perOver * (double) Math.max(0, end - target);
    }
}
