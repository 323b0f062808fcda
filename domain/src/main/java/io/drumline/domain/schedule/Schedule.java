package io.drumline.domain.schedule;

import io.drumline.domain.calendar.Downtime;
import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The one scheduling rule. Steps in progress come first. Then, item by item and along each route, a step starts as soon
 * as its item is ready and its resource has a lane free for the whole of it, be that in an earlier gap.
 */
public final class Schedule {
    /** The working minutes that a step takes. */
    @FunctionalInterface
    public interface Lengths {
        long of(Row row, int leg);
    }

    public static final Lengths AS_ESTIMATED =
            (row, leg) -> row.steps().get(leg).length();

    private final Matrix matrix;
    private final List<Row> order;
    private final Slot[][] slots;
    private final long[] ends;

    private Schedule(Matrix matrix, List<Row> order, Lengths lengths, ToIntFunction<Column> lanesOf) {
        this.matrix = matrix;
        this.order = List.copyOf(order);
        slots = new Slot[matrix.rows().size()][];
        ends = new long[slots.length];
        List<Lanes> lanes = matrix.columns().stream()
                .map(column -> new Lanes(lanesOf.applyAsInt(column)))
                .toList();
        for (Row row : matrix.rows()) {
            placeStepsInProgress(row, lanes, lengths);
        }
        for (Row row : order) {
            placeOtherSteps(row, lanes, lengths);
        }
    }

    /** The schedule of an order that {@link LegalOrder} has passed, or of its beginning. */
    public static Schedule of(Matrix matrix, List<Row> order) {
        return new Schedule(matrix, order, AS_ESTIMATED, Column::lanes);
    }

    /** The score of a legal order, had one resource a lane more. */
    public static Score scoreWithLaneOn(Column wider, Matrix matrix, List<Row> order) {
        return new Schedule(
                        matrix,
                        order,
                        AS_ESTIMATED,
                        column -> column.lanes() + (column.index() == wider.index() ? 1 : 0))
                .score();
    }

    /** The same order, had its steps taken other times. */
    public Schedule with(Lengths lengths) {
        return new Schedule(matrix, order, lengths, Column::lanes);
    }

    private void placeStepsInProgress(Row row, List<Lanes> lanes, Lengths lengths) {
        slots[row.rank()] = new Slot[row.steps().size()];
        for (int leg = 0; leg < row.steps().size(); leg++) {
            if (row.steps().get(leg).inProgress()) {
                place(row, leg, 0, lanes, lengths);
            }
        }
    }

    private void placeOtherSteps(Row row, List<Lanes> lanes, Lengths lengths) {
        long ready = row.notBefore();
        for (Row blocker : matrix.blockers(row)) {
            ready = Math.max(ready, end(blocker));
        }
        for (int leg = 0; leg < row.steps().size(); leg++) {
            if (!row.steps().get(leg).inProgress()) {
                place(row, leg, ready, lanes, lengths);
            }
            ready = Math.max(ready, slots[row.rank()][leg].end());
        }
    }

    private void place(Row row, int leg, long ready, List<Lanes> lanes, Lengths lengths) {
        Column column = row.steps().get(leg).column();
        Downtime clock = column.downtime();
        long length = lengths.of(row, leg);
        long start = lanes.get(column.index()).take(clock.own(ready), length);
        Slot slot = new Slot(row, leg, clock.start(start), clock.end(start + length));
        slots[row.rank()][leg] = slot;
        ends[row.rank()] = Math.max(ends[row.rank()], slot.end());
    }

    public Matrix matrix() {
        return matrix;
    }

    public List<Row> order() {
        return order;
    }

    public Slot slot(Row row, int leg) {
        return slots[row.rank()][leg];
    }

    /** Along the row's route. */
    public List<Slot> slots(Row row) {
        return List.of(slots[row.rank()]);
    }

    /** Item by item, in the schedule's order. */
    public Stream<Slot> slots() {
        return order.stream().flatMap(row -> Arrays.stream(slots[row.rank()]));
    }

    public long end(Row row) {
        return ends[row.rank()];
    }

    /** Minutes past the row's due date. */
    public long lateness(Row row) {
        return row.due() == Row.NEVER ? 0 : Math.max(0, end(row) - row.due());
    }

    public Score score() {
        long lateness = 0;
        long makespan = 0;
        double flow = 0;
        for (Row row : order) {
            lateness += lateness(row);
            makespan = Math.max(makespan, end(row));
            flow += row.weightUnits() * (double) end(row);
        }
        return new Score(lateness, makespan, flow);
    }
}
