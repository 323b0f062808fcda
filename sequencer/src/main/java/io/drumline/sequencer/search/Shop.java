package io.drumline.sequencer.search;

import io.drumline.domain.board.Objective;
import io.drumline.domain.calendar.Downtime;
import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Schedule;
import io.drumline.domain.schedule.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A board laid out for fast scheduling. The head of every legal order is placed once and for all, so the algorithms
 * order only the free items behind it.
 */
public final class Shop {
    final Matrix matrix;
    final boolean byMakespan;

    /** Item i's steps are those from firstStep[i] up to firstStep[i + 1]. */
    final int[] firstStep;

    final int[] resource;
    final long[] length;

    /** For a step in progress its end, which no order changes; else 0. */
    final long[] fixedEnd;

    final int[] lanes;

    /** Null for a resource that is never away. */
    final @Nullable Downtime[] clock;

    final long[] notBefore;
    final long[] due;
    final double[] weight;

    /** By item, in rank order. */
    final int[][] blockers;

    final int[][] blocked;

    /** The items behind the head, in the team's order made legal. */
    final int[] free;

    private final LegalOrder legal;
    private final List<Row> head;
    private final Schedule.Lengths lengths;
    private final Floor start;

    public Shop(Matrix matrix, LegalOrder legal) {
        this(matrix, legal, Schedule.AS_ESTIMATED);
    }

    private Shop(Matrix matrix, LegalOrder legal, Schedule.Lengths lengths) {
        this.matrix = matrix;
        this.legal = legal;
        this.lengths = lengths;
        List<Row> rows = matrix.rows();
        head = legal.head();
        byMakespan = matrix.board().settings().objective() == Objective.MAKESPAN;
        firstStep = new int[rows.size() + 1];
        notBefore = new long[rows.size()];
        due = new long[rows.size()];
        weight = new double[rows.size()];
        blockers = new int[rows.size()][];
        blocked = new int[rows.size()][];
        for (Row row : rows) {
            int item = row.rank();
            firstStep[item + 1] = firstStep[item] + row.steps().size();
            notBefore[item] = row.notBefore();
            due[item] = row.due();
            weight[item] = row.weightUnits();
            blockers[item] = ranks(matrix.blockers(row));
            blocked[item] = ranks(legal.blockedBy(row));
        }
        resource = new int[firstStep[rows.size()]];
        length = new long[resource.length];
        fixedEnd = new long[resource.length];
        lanes = matrix.columns().stream().mapToInt(Column::lanes).toArray();
        clock = new Downtime[lanes.length];
        for (Column column : matrix.columns()) {
            clock[column.index()] = column.downtime().isNoneAhead() ? null : column.downtime();
        }
        rows.forEach(this::layOut);
        free = freeOf(rows);
        start = new Floor(this);
        rows.forEach(this::placeStepsInProgress);
        head.forEach(row -> start.place(row.rank()));
    }

    private void layOut(Row row) {
        for (int leg = 0; leg < row.steps().size(); leg++) {
            resource[firstStep[row.rank()] + leg] =
                    row.steps().get(leg).column().index();
            length[firstStep[row.rank()] + leg] = lengths.of(row, leg);
        }
    }

    private void placeStepsInProgress(Row row) {
        for (int leg = 0; leg < row.steps().size(); leg++) {
            if (row.steps().get(leg).inProgress()) {
                int step = firstStep[row.rank()] + leg;
                fixedEnd[step] = start.placeStep(step, 0);
            }
        }
    }

    /** The same board, had its steps other lengths. */
    Shop with(Schedule.Lengths others) {
        return new Shop(matrix, legal, others);
    }

    /** The score of a legal order, as the plain rule gives it but sooner. */
    public Score score(List<Row> order) {
        return score(Arrays.copyOfRange(ranks(order), head.size(), order.size()));
    }

    /** How many steps a schedule has. */
    public int steps() {
        return resource.length;
    }

    Score score(int[] order) {
        Floor floor = floor();
        floor.placeAll(order, 0, order.length);
        Checking.verify(this, order, order.length, floor);
        return floor.score();
    }

    Comparator<Score> better() {
        return Score.under(matrix.board().settings().objective());
    }

    /** A new floor with only the head on it. */
    Floor floor() {
        return start.apart();
    }

    int stepsOf(int item) {
        return firstStep[item + 1] - firstStep[item];
    }

    long lengthOf(int item) {
        long total = 0;
        for (int step = firstStep[item]; step < firstStep[item + 1]; step++) {
            total += length[step];
        }
        return total;
    }

    /** The free items of any order, made legal. */
    int[] freeOf(List<Row> wanted) {
        return Arrays.copyOfRange(ranks(legal.of(wanted)), head.size(), wanted.size());
    }

    /** The free items by a key, lowest first and ties by rank, made legal. */
    int[] sortedBy(IntToDoubleFunction key) {
        double[] keys = IntStream.range(0, weight.length).mapToDouble(key).toArray();
        return freeOf(matrix.rows().stream()
                .sorted(Comparator.comparingDouble(row -> keys[row.rank()]))
                .toList());
    }

    /** The head, and then these free items. */
    List<Row> rows(int[] order) {
        List<Row> rows = new ArrayList<>(head);
        List<Row> all = matrix.rows();
        for (int item : order) {
            rows.add(all.get(item));
        }
        return rows;
    }

    /** The plain rule's schedule of the head and the first {@code count} items of an order. */
    Schedule plainly(int[] order, int count) {
        return Schedule.of(matrix, rows(Arrays.copyOf(order, count))).with(lengths);
    }

    private static int[] ranks(List<Row> rows) {
        int[] ranks = new int[rows.size()];
        Arrays.setAll(ranks, place -> rows.get(place).rank());
        return ranks;
    }
}
