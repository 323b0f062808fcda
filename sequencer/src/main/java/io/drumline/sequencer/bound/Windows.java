package io.drumline.sequencer.bound;

import io.drumline.domain.calendar.Downtime;
import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.matrix.Step;
import io.drumline.domain.schedule.Schedule;
import io.drumline.domain.schedule.Slot;
import java.util.ArrayList;
import java.util.List;

/** Each step's head and tail, were every resource free but for the steps in progress. */
final class Windows {
    private final List<List<Window>> byColumn = new ArrayList<>();
    private final long[][] heads;
    private final long[] ends;

    /** Any schedule serves: steps in progress have the same times in all, and its order puts blockers first. */
    Windows(Schedule any) {
        Matrix matrix = any.matrix();
        heads = new long[matrix.rows().size()][];
        ends = new long[heads.length];
        matrix.columns().forEach(column -> byColumn.add(new ArrayList<>()));
        any.order().forEach(row -> forward(row, any));
        long[] tails = new long[heads.length];
        for (int place = heads.length - 1; place >= 0; place--) {
            backward(any.order().get(place), matrix, tails);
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

    private void forward(Row row, Schedule any) {
        long ready = row.notBefore();
        for (Row blocker : any.matrix().blockers(row)) {
            ready = Math.max(ready, end(blocker));
        }
        heads[row.rank()] = new long[row.steps().size()];
        for (Slot slot : any.slots(row)) {
            Downtime clock = slot.column().downtime();
            long start = clock.own(slot.step().inProgress() ? slot.start() : ready);
            long end = clock.end(start + slot.step().length());
            heads[row.rank()][slot.leg()] = clock.start(start);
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
