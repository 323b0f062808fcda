package io.drumline.domain.schedule;

import io.drumline.domain.board.Objective;
import io.drumline.domain.matrix.Row;
import java.util.Comparator;

/**
 * How good a schedule is, in minutes. Lower wins.
 *
 * @param lateness the total past due dates
 * @param makespan the end of the last step
 * @param flowUnits the sum over items of {@link Row#weightUnits()} × end
 */
public record Score(long lateness, long makespan, double flowUnits) {
    private static final Comparator<Score> BY_MAKESPAN = Comparator.comparingLong(Score::lateness)
            .thenComparingLong(Score::makespan)
            .thenComparingDouble(Score::flowUnits);
    private static final Comparator<Score> BY_FLOW_TIME = Comparator.comparingLong(Score::lateness)
            .thenComparingDouble(Score::flowUnits)
            .thenComparingLong(Score::makespan);

    /** Better scores first. */
    public static Comparator<Score> under(Objective objective) {
        return objective == Objective.MAKESPAN ? BY_MAKESPAN : BY_FLOW_TIME;
    }

    /** The sum over items of weight × end. */
    public double flowTime() {
        return flowUnits / Row.WEIGHT_UNIT;
    }
}
