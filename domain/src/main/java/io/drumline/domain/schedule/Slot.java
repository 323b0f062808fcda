package io.drumline.domain.schedule;

import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.matrix.Step;

/**
 * A step with its time, in working minutes from the plan's start.
 *
 * @param leg the step's place on its item's route
 */
public record Slot(Row row, int leg, long start, long end) {

    public Step step() {
        return row.steps().get(leg);
    }

    public Column column() {
        return step().column();
    }
}
