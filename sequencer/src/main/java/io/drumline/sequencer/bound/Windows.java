package io.drumline.sequencer.bound;

import io.drumline.domain.calendar.Downtime;
import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.matrix.Step;
import io.drumline.domain.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;

/** Each step's head and tail, were every resource free but for the steps in progress. */
final class Windows {
    private final List<List<Window>> byColumn = new ArrayList<>();
    private final long[][] heads;
    private final long[] ends;

    /** Any legal order serves, as it puts blockers first. */
    Windows(Matrix matrix, List<Row> order) {
        heads = new long[order.size()][];
        ends = new long[order.size()];
        matrix.columns().forEach(column -> byColumn.add(new ArrayList<>()));
        Schedule inProgress = Schedule.of(matrix, List.of());
        order.forEach(row -> forward(row, inProgress));
        long[] tails = new long[order.size()];
        for (int place = order.size() - 1; place >= 0; place--) {
            backward(order.get(place), matrix, tails);
        }
    }

    /** The steps of one resource. */
    List<Window> on(Column column) {
        return byColumn.get(column.index());
    }

    /** The row cannot end sooner. */
    long end(Row row) {
        return ends[row.rank()];
    }

    private void forward(Row row, Schedule inProgress) {
        long ready = row.notBefore();
        for (Row blocker : inProgress.matrix().blockers(row)) {
            ready = Math.max(ready, end(blocker));
        }
        heads[row.rank()] = new long[row.steps().size()];
        for (int leg = 0; leg < row.steps().size(); leg++) {
            Step step = row.steps().get(leg);
            Downtime clock = step.column().downtime();
            long start = clock.own(step.inProgress() ? inProgress.slot(row, leg).start() : ready);
            long end = clock.end(start + step.length());
            heads[row.rank()][leg] = clock.start(start);
            ends[row.rank()] = Math.max(end(row), end);
            ready = Math.max(ready, end);
        }
    }

    /** A step in progress waits for nothing, so it is in no other step's tail. */
    private void backward(Row row, Matrix matrix, long[] tails) {
        long tail = tails[row.rank()];
        boolean waits = false;
        for (int leg = row.steps().size() - 1; leg >= 0; leg--) {
            Step step = row.steps().get(leg);
            on(step.column()).add(new Window(row, heads[row.rank()][leg], step.length(), tail));
            if (!step.inProgress()) {
                tail += step.length();
                waits = true;
            }
        }
        for (Row blocker : waits ? matrix.blockers(row) : List.<Row>of()) {
            tails[blocker.rank()] = Math.max(tails[blocker.rank()], tail);
        }
    }
}
