package io.drumline.sequencer.comparison;

import io.drumline.domain.Minutes;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.plan.Multitasking;
import io.drumline.domain.schedule.LegalOrder;
import java.util.BitSet;
import java.util.Comparator;

/** Simulates a team that starts every step the moment it is ready, and spreads each resource over all it has started. */
public final class AllAtOnce {
    private final Matrix matrix;
    private final LegalOrder links;
    private final Sharing[] resources;

    /** By row: its blockers that have not ended, and 1 more until its date has come. */
    private final int[] awaited;

    /** By row, its steps that have ended. The first that has not is started once nothing is awaited. */
    private final BitSet[] ended;

    private double makespan;
    private double flow;

    private AllAtOnce(Matrix matrix, LegalOrder links) {
        this.matrix = matrix;
        this.links = links;
        resources = matrix.columns().stream().map(Sharing::new).toArray(Sharing[]::new);
        awaited = matrix.rows().stream()
                .mapToInt(row -> 1 + matrix.blockers(row).size())
                .toArray();
        ended = matrix.rows().stream().map(row -> new BitSet()).toArray(BitSet[]::new);
    }

    public static Multitasking of(Matrix matrix, LegalOrder links) {
        return matrix.rows().isEmpty() ? new Multitasking(0, 0) : new AllAtOnce(matrix, links).run();
    }

    private Multitasking run() {
        for (Row row : matrix.rows()) {
            for (int leg = 0; leg < row.steps().size(); leg++) {
                if (row.steps().get(leg).inProgress()) {
                    start(row, leg, 0);
                }
            }
        }
        for (Row row : matrix.rows().stream()
                .sorted(Comparator.comparingLong(Row::notBefore))
                .toList()) {
            finishStepsBefore((double) row.notBefore());
            release(row, (double) row.notBefore());
        }
        finishStepsBefore(Double.POSITIVE_INFINITY);
        return new Multitasking(hours(makespan), hours(flow / Row.WEIGHT_UNIT));
    }

    private void finishStepsBefore(double time) {
        for (Sharing resource = soonest(); resource.nextEnd() < time; resource = soonest()) {
            double now = resource.nextEnd();
            Sharing.Share done = resource.finishNext();
            finish(done.row(), done.leg(), now);
        }
    }

    private Sharing soonest() {
        Sharing soonest = resources[0];
        for (Sharing resource : resources) {
            soonest = resource.nextEnd() < soonest.nextEnd() ? resource : soonest;
        }
        return soonest;
    }

    private void finish(Row row, int leg, double now) {
        boolean wasFirst = ended[row.rank()].nextClearBit(0) == leg;
        ended[row.rank()].set(leg);
        if (ended[row.rank()].nextClearBit(0) == row.steps().size()) {
            makespan = now;
            flow += row.weightUnits() * now;
            links.blockedBy(row).forEach(blocked -> release(blocked, now));
        } else if (wasFirst) {
            startNext(row, now);
        }
    }

    private void release(Row row, double now) {
        awaited[row.rank()]--;
        startNext(row, now);
    }

    private void startNext(Row row, double now) {
        int leg = ended[row.rank()].nextClearBit(0);
        if (awaited[row.rank()] == 0
                && leg < row.steps().size()
                && !row.steps().get(leg).inProgress()) {
            start(row, leg, now);
        }
    }

    private void start(Row row, int leg, double now) {
        resources[row.steps().get(leg).column().index()].add(row, leg, now);
    }

    /** To a thousandth of a minute, which is below what the simulation's rounding errors reach. */
    private static double hours(double minutes) {
        return Minutes.toHours(Math.rint(minutes * 1000) / 1000);
    }
}
