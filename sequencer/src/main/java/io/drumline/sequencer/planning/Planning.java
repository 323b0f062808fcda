package io.drumline.sequencer.planning;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.Objective;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Schedule;
import io.drumline.domain.schedule.Score;
import io.drumline.sequencer.bound.LowerBound;
import io.drumline.sequencer.rule.CaldwellT;
import io.drumline.sequencer.rule.Fifo;
import io.drumline.sequencer.rule.Gupta;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The planning of one revision of one board. */
public final class Planning {
    private final long began = System.nanoTime();
    private final Matrix matrix;
    private final List<Scored> candidates = new ArrayList<>();

    private Planning(Board board, Instant asOf) {
        matrix = Matrix.of(board, asOf);
        LegalOrder legal = new LegalOrder(matrix);
        new EnumMap<>(Map.of(
                        Algorithm.FIFO,
                        new Fifo(),
                        Algorithm.GUPTA,
                        new Gupta(),
                        Algorithm.CALDWELL_T,
                        new CaldwellT()))
                .forEach((algorithm, rule) -> {
                    List<Row> order = legal.of(rule.order(matrix));
                    candidates.add(new Scored(
                            algorithm, order, Schedule.of(matrix, order).score()));
                });
    }

    public static Planning of(Board board, Instant asOf) {
        return new Planning(board, asOf);
    }

    /** What the rules give at once. */
    public Plan first() {
        return plan(best(), false);
    }

    /** The final plan. */
    public Plan finish() {
        return plan(best(), true);
    }

    /** The final plan with one algorithm's order, whether or not it is the best. */
    public Plan finishWith(Algorithm algorithm) {
        return plan(
                candidates.stream()
                        .filter(each -> each.algorithm() == algorithm)
                        .findFirst()
                        .orElseThrow(),
                true);
    }

    private Scored best() {
        return Collections.min(
                candidates,
                Comparator.comparing(
                        Scored::score, Score.under(matrix.board().settings().objective())));
    }

    private Plan plan(Scored chosen, boolean isFinal) {
        Schedule schedule = Schedule.of(matrix, chosen.order());
        Score bound = LowerBound.of(schedule);
        boolean optimal = chosen.score().lateness() == bound.lateness()
                && (matrix.board().settings().objective() == Objective.MAKESPAN
                        ? chosen.score().makespan() == bound.makespan()
                        : chosen.score().flowUnits() == bound.flowUnits());
        return new PlanWriter(schedule)
                .plan(new Verdict(chosen, candidates, bound.makespan(), optimal, isFinal), began);
    }
}
