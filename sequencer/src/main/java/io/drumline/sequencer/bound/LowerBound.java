package io.drumline.sequencer.bound;

import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Score;

/** A score that no order beats in any of its three figures. */
public final class LowerBound {
    private LowerBound() {}

    public static Score of(Matrix matrix, LegalOrder legal) {
        Windows windows = new Windows(matrix, legal.of(matrix.rows()));
        long lateness = 0;
        long makespan = 0;
        double flow = 0;
        for (Row row : matrix.rows()) {
            long end = windows.end(row);
            lateness += row.due() == Row.NEVER ? 0 : Math.max(0, end - row.due());
            makespan = Math.max(makespan, end);
            flow += row.weightUnits() * (double) end;
        }
        for (Column column : matrix.columns()) {
            makespan = Math.max(makespan, ResourceBound.of(windows.on(column), column.lanes()));
        }
        return new Score(lateness, makespan, flow);
    }
}
